// After an edit to one of 500 inputs: the command beside a full run of Saxon-HE, and a rebuild under --watch.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import readline from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { median, RESULTDOC } from './measure.js';
import { JOBS, PEERS } from './peers.js';

const [NODE = '', ...BUILD] = [...RESULTDOC, ...JOBS.batch.ours.split(' '), '--incremental'];
/** The engine is not loaded until an input has to run, and then takes a few runs to warm up. */
const WARM_UPS = 3;

let edits = 0;

/** Gives a function that throws unless the edit has reached the output. */
function edit(): () => void {
  const title = `<title>Edit ${++edits}<`;
  fs.writeFileSync('in/0.xml', fs.readFileSync('in/0.xml', 'utf8').replace(/<title>[^<]*</, title));
  return () => {
    if (!fs.readFileSync('out/a0.xml', 'utf8').includes(title)) throw new Error('A rebuild missed the edit');
  };
}

function secondsOf(program: string, args: string[]): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

function besideSaxon(): [ours: number, theirs: number] {
  const [java = '', ...saxon] = PEERS['Saxon-HE'];
  const check = edit();
  const ours = secondsOf(NODE, BUILD);
  check();
  fs.rmSync('theirs', { recursive: true, force: true });
  fs.mkdirSync('theirs');
  return [ours, secondsOf(java, [...saxon, '-xsl:identity.xsl', '-s:in', '-o:theirs'])];
}

/** From the save to the line that says that the rebuild has ended. */
async function millisecondsWatched(runs: number): Promise<number[]> {
  const child = spawn(NODE, [...BUILD, '--watch'], { stdio: ['ignore', 'ignore', 'pipe'] });
  const lines = readline.createInterface(child.stderr)[Symbol.asyncIterator]();
  const times: number[] = [];
  try {
    // That it is watching, and the first build.
    await lines.next();
    await lines.next();
    while (times.length < WARM_UPS + runs) {
      await sleep(700);
      const start = performance.now();
      const check = edit();
      await lines.next();
      times.push(performance.now() - start);
      check();
    }
  } finally {
    child.kill();
    await once(child, 'exit');
  }
  return times;
}

export async function rebuilds(runs: number): Promise<string> {
  JOBS.batch.prepare();
  fs.rmSync('out', { recursive: true, force: true });
  const first = secondsOf(NODE, BUILD);
  const pairs = Array.from({ length: runs }, besideSaxon);
  const watched = await millisecondsWatched(runs);
  fs.rmSync('in', { recursive: true });
  const [ours, theirs] = [0, 1].map((side) => median(pairs.map((pair) => pair[side] as number)).toFixed(2));
  return [
    `${median(pairs.map(([a, b]) => a / b)).toFixed(2)} of Saxon-HE's time: ${ours} s against ${theirs} s`,
    `the first build ${first.toFixed(2)} s`,
    `under --watch ${median(watched.slice(WARM_UPS)).toFixed(0)} ms, and ${watched[0]?.toFixed(0)} ms for the first edit`,
  ].join('; ');
}
