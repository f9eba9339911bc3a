// Requests a second with a compiled stylesheet, as a server would make them, beside plain SaxonJS.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { compile, compileToSef, transform } from 'resultdoc';
import { writeJournal } from './data.js';
import { median } from './measure.js';

const ROUND_MS = 2000;

/** Gives how many results the request made. */
type Request = () => Promise<number>;

async function rateOf(request: Request, results: number, atOnce: number): Promise<number> {
  const start = performance.now();
  let count = 0;
  async function client(): Promise<void> {
    while (performance.now() - start < ROUND_MS) {
      if ((await request()) !== results) throw new Error('The results differ in number');
      count++;
    }
  }
  await Promise.all(Array.from({ length: atOnce }, client));
  return (count * 1000) / (performance.now() - start);
}

async function requestsFor(text: string): Promise<Record<string, Request>> {
  const stylesheet = await compile('identity.xsl');
  const stylesheetInternal = JSON.parse(await compileToSef('identity.xsl'));
  const SaxonJS = createRequire(import.meta.url)('saxon-js');
  const ours = async (options: { signal?: AbortSignal } = {}): Promise<number> =>
    (await transform({ stylesheet, inputs: { text }, principal: 'discard', ...options })).results.size;
  return {
    resultdoc: () => ours(),
    'with a signal': () => ours({ signal: AbortSignal.timeout(60_000) }),
    async SaxonJS() {
      let saved = 0;
      const deliverResultDocument = (): object => ({ destination: 'serialized', save: () => saved++ });
      const options = { sourceText: text, baseOutputURI: 'memory:/results/', destination: 'serialized' };
      await SaxonJS.transform({ ...options, stylesheetInternal, deliverResultDocument }, 'async');
      return saved;
    },
  };
}

export async function requestsASecond(runs: number): Promise<string> {
  const lines: string[] = [];
  for (const [records, atOnce] of [
    [1, 1],
    [1, 8],
    [20, 8],
  ] as const) {
    writeJournal('request.xml', records);
    const rates = Object.entries(await requestsFor(fs.readFileSync('request.xml', 'utf8'))).map(([name, request]) => ({
      name,
      request,
      rounds: [] as number[],
    }));
    // The first round only warms up.
    for (let round = 0; round <= runs; round++)
      for (const { request, rounds } of rates) rounds.push(await rateOf(request, records, atOnce));
    lines.push(
      `${records} a request, ${atOnce} at a time: ${rates.map(({ name, rounds }) => `${name} ${median(rounds.slice(1)).toFixed(0)}`).join(', ')}`,
    );
  }
  return `requests a second, by records\n  ${lines.join('\n  ')}`;
}
