// Usage: npm run bench -- [NAME...] [--runs N] [--against CHECKOUT] [--idiom TEXT]. docs/performance.md has the method.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { conditions } from './conditions.js';
import { writeJournal, writeStylesheets } from './data.js';
import { docbookPages } from './docbook.js';
import { gigabyteDump } from './dumps.js';
import { idioms } from './idioms.js';
import { measure, RESULTDOC } from './measure.js';
import { besidePeer, JOBS } from './peers.js';
import { queueOverhead } from './queue.js';
import { rebuilds } from './rebuild.js';
import { manyUris, millionRecords } from './scale.js';
import { requestsASecond } from './server.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '5' },
    against: { type: 'string' },
    idiom: { type: 'string', default: '' },
  },
});
const runs = Number(values.runs);
const checkout = values.against && path.resolve(process.env.INIT_CWD ?? '.', values.against);
const peerJobs = Object.keys(JOBS) as Array<keyof typeof JOBS>;
const benchmarks: Record<string, () => string | Promise<string>> = {
  ...Object.fromEntries(peerJobs.map((name) => [name, () => besidePeer(name, runs, checkout)])),
  docbook: () => docbookPages(runs),
  idioms: () => idioms(values.idiom),
  conditions: () => conditions(runs),
  million: millionRecords,
  dumps: gigabyteDump,
  rebuild: () => rebuilds(runs),
  uris: manyUris,
  server: () => requestsASecond(runs),
  queue: () => queueOverhead(runs),
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'resultdoc-bench-'));
process.chdir(folder);
process.env.RESULTDOC_CACHE_DIR = path.join(folder, 'cache');
try {
  console.log(
    `${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}, files in ${os.tmpdir()}`,
  );
  writeStylesheets();
  writeJournal('in.xml', 20);
  console.log(
    `cold cache: ${measure([...RESULTDOC, ...JOBS.small.ours.split(' ')]).seconds.toFixed(2)} s for the small job`,
  );
  for (const name of positionals.length > 0 ? positionals : peerJobs) {
    const benchmark = benchmarks[name];
    if (!benchmark)
      throw new Error(`There is no benchmark "${name}". Choose from: ${Object.keys(benchmarks).join(', ')}`);
    console.log(`${name}: ${await benchmark()}`);
  }
} catch (error) {
  console.error(
    `${(error as Error).message}\nThe peers are Saxon-HE, which SAXON_JAR names, and Debian's default-jre-headless, xsltproc, docbook-xsl and time.`,
  );
  process.exitCode = 1;
} finally {
  process.chdir(os.tmpdir());
  fs.rmSync(folder, { recursive: true });
}
