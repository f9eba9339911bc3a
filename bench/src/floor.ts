// What a job would cost with nothing of resultdoc's: the engine on trees that are ready, and a loop that writes files.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const BARE_ENGINE = fileURLToPath(new URL('./bare-engine.js', import.meta.url));
const XSLT3 = fileURLToPath(import.meta.resolve('xslt3'));

/** Writes as many files as there are in out/, of the size of the first. */
function writeSeconds(files: number, renames: boolean): number {
  const text = fs.readFileSync(`out/${fs.readdirSync('out').find((name) => /^a\d/.test(name))}`, 'utf8');
  fs.mkdirSync('bare');
  const start = performance.now();
  for (let n = 0; n < files; n++) {
    fs.writeFileSync(renames ? 'bare/partial' : `bare/a${n}.xml`, text);
    if (renames) fs.renameSync('bare/partial', `bare/a${n}.xml`);
  }
  const seconds = (performance.now() - start) / 1000;
  fs.rmSync('bare', { recursive: true });
  return seconds;
}

function engineSeconds(records: number, stylesheet: string): number {
  execFileSync(process.execPath, [XSLT3, `-xsl:${stylesheet}`, '-export:bare.sef.json', '-nogo']);
  return Number(execFileSync(process.execPath, [BARE_ENGINE, 'bare.sef.json', String(records)], { encoding: 'utf8' }));
}

/** Each part runs on one thread, once. */
export function floorOf(files: number, stylesheet: string | undefined): string {
  const engine = stylesheet ? `the engine ${engineSeconds(files, stylesheet).toFixed(2)} s, ` : '';
  return `Floor: ${engine}the files ${writeSeconds(files, false).toFixed(2)} s, or ${writeSeconds(files, true).toFixed(2)} s with a rename`;
}
