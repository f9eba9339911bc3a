import { nullResolver } from '@resultdoc/resolver-null';
import { split } from 'resultdoc';
import { writeJournal } from './data.js';
import { measure, RESULTDOC, summary } from './measure.js';
import { JOBS } from './peers.js';

export function millionRecords(): string {
  writeJournal('in.xml', 1_000_000);
  const lines = (['records', 'split'] as const).map((name) => {
    const run = measure([...RESULTDOC, ...JOBS[name].ours.split(' ')]);
    if (run.files !== 1_000_000) throw new Error(`${name} wrote ${run.files} files`);
    return `${name} ${summary([run])}`;
  });
  return lines.join('; ');
}

/** More URIs than a Set can hold, and then the first of them again, which must still be known. */
export async function manyUris(): Promise<string> {
  const blocks = 17_000;
  async function* stream(): AsyncGenerator<string> {
    yield '<d>';
    for (let block = 0; block < blocks; block++)
      yield Array.from({ length: 1000 }, (_, n) => `<p n="${block * 1000 + n}"/>`).join('');
    yield '<p n="0"/></d>';
  }
  const start = performance.now();
  const { counts, errors } = await split({
    inputs: { stream: stream() },
    at: 'p',
    name: '{@n}.xml',
    resolver: nullResolver(),
    keepGoing: true,
  });
  if (counts.skipped !== blocks * 1000 || errors[0]?.code !== 'XTDE1490') throw new Error('The repeat was not found');
  return `${counts.skipped} URIs in ${((performance.now() - start) / 1000).toFixed(0)} s, ${(process.resourceUsage().maxRSS / 1024).toFixed(0)} MB`;
}
