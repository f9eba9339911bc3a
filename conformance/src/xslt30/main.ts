// Runs the W3C's XSLT 3.0 suite through resultdoc and through plain SaxonJS. docs/conformance.md has the method.
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Piscina } from 'piscina';
import { readKnownFailures, writeKnownFailures } from '../known-failures.js';
import type { Case } from './case.js';
import { readSuite } from './catalog.js';
import type { Task, Verdict } from './worker.js';

const USAGE = `Usage: npm run xslt30 -- CLONE [--only REGEX] [--quick] [--update] [--verbose]
  CLONE      a clone of github.com/w3c/xslt30-test
  --only     run the cases whose names match
  --quick    run plain SaxonJS only on the cases that resultdoc fails
  --update   rewrite the list of known failures
  --verbose  print what came out of each case that is reported`;
/** How the reason begins when the fault is the engine's. `--update` writes that. Any other is written by hand. */
const ENGINE_FAULT = 'SaxonJS alone fails too';
/** A line of the list says how the case fails, and then why. It must go on failing in that way. */
const LISTED = /^It gives ([^.]+)\. (.*)/;
const LIMIT_MS = 90_000;

const toggle = { type: 'boolean' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, quick: toggle, update: toggle, verbose: toggle },
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}
const suiteFolder = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] as string);
const suite = readSuite(suiteFolder);
const cases = suite.cases.filter(({ name }) => new RegExp(values.only ?? '').test(name));
const known = readKnownFailures('xslt30');
const counts = { resultdoc: 0, plain: 0, oursAlone: 0, plainAlone: 0, unexpected: 0 };

async function run(pool: Piscina, one: Case, processor: Task['processor']): Promise<Verdict> {
  try {
    return await pool.run({ one, processor, suiteFolder } satisfies Task, { signal: AbortSignal.timeout(LIMIT_MS) });
  } catch (error) {
    return { passed: false, summary: (error as Error).name === 'AbortError' ? 'no answer in time' : 'a crash' };
  }
}

function report(text: string, verdict: Verdict): void {
  counts.unexpected++;
  console.log(text);
  if (values.verbose) console.log(`  ${JSON.stringify(verdict.outcome)?.slice(0, 700)}`);
}

async function compare(pool: Piscina, one: Case): Promise<void> {
  const ours = await run(pool, one, 'resultdoc');
  const plain = ours.passed && values.quick ? undefined : await run(pool, one, 'plain');
  if (plain?.passed) counts.plain++;
  if (ours.passed) {
    counts.resultdoc++;
    if (plain && !plain.passed) counts.oursAlone++;
    if (known.delete(one.name)) report(`${one.name} passes, and is still listed`, ours);
    return;
  }
  if (plain?.passed) counts.plainAlone++;
  const [, summary, reason = ''] = LISTED.exec(known.get(one.name) ?? '') ?? [];
  const isStillSo = summary === ours.summary && reason !== '' && !(plain?.passed && reason.startsWith(ENGINE_FAULT));
  if (isStillSo) return;
  known.set(one.name, `It gives ${ours.summary}. ${plain?.passed ? '' : `${ENGINE_FAULT}.`}`.trim());
  report(
    `${one.name} gives ${ours.summary}, and ${plain?.passed ? 'passes' : `gives ${plain?.summary}`} on plain SaxonJS`,
    ours,
  );
}

/** Each thread takes whole test sets, as their cases often share a stylesheet. */
const sets = [...new Set(cases.map(({ file }) => file))];
async function work(): Promise<void> {
  const filename = new URL('./worker.js', import.meta.url).href;
  const pool = new Piscina({ filename, minThreads: 1, maxThreads: 1, resourceLimits: { stackSizeMb: 64 } });
  pool.on('error', () => {});
  for (let set = sets.shift(); set; set = sets.shift()) {
    for (const one of cases.filter(({ file }) => file === set)) await compare(pool, one);
  }
  await pool.destroy();
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));

if (values.update) writeKnownFailures('xslt30', known);
if (!values.only)
  for (const [why, count] of suite.skipped) console.log(`Not run: ${count} that ${why.replace(/^for/, 'are for')}`);
console.log(`resultdoc passes ${counts.resultdoc} of ${cases.length}`);
if (!values.quick) console.log(`Plain SaxonJS passes ${counts.plain}. Only resultdoc passes ${counts.oursAlone}`);
console.log(`Only plain SaxonJS passes ${counts.plainAlone}`);
process.exitCode = counts.unexpected > 0 ? 1 : 0;
