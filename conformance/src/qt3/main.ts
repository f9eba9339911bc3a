// Runs the XPath 3.1 cases of the W3C's QT3 suite through resultdoc. docs/conformance.md has the method.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { mapResolver } from '@resultdoc/resolver-map';
import { loadLibxml } from '@resultdoc/xml';
import { compile, ResultDocError, type Stylesheet, transform } from 'resultdoc';
import { readKnownFailures, writeKnownFailures } from '../known-failures.js';
import { textOf, withDescendants } from '../xslt30/elements.js';
import { whyNotRun } from './applicability.js';
import { type Case, readTestSets } from './catalog.js';
import { catalogFor, inputFor, stylesheetFor } from './driver.js';
import { faultOf, type Outcome } from './judge.js';

const USAGE = `Usage: npm run qt3 -- CLONE [--only REGEX] [--update] [--verbose]
  CLONE      a clone of github.com/w3c/qt3tests
  --only     run the cases whose names match
  --update   rewrite the list of known failures
  --verbose  print each case that fails, with what came of it`;
const CASES_AT_ONCE = 50;
const LIMIT_MS = 15_000;

const toggle = { type: 'boolean' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, update: toggle, verbose: toggle },
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}
const suite = path.resolve(process.env.INIT_CWD ?? '.', positionals[0] as string);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'qt3-'));
const stylesheets = new Map<string, Promise<Stylesheet>>();

/** Each case is a record, so one that crashes the engine takes no other with it. */
async function outcomesOf(cases: Case[]): Promise<Outcome[]> {
  const text = stylesheetFor(cases[0] as Case);
  if (!stylesheets.has(text)) stylesheets.set(text, compile(text));
  const catalog = path.join(scratch, `${cases[0]?.name}.xml`);
  fs.writeFileSync(catalog, catalogFor(cases));
  const resolver = mapResolver();
  try {
    const stylesheet = (await stylesheets.get(text)) as Stylesheet;
    const running = {
      at: '/*/*',
      isolated: true,
      keepGoing: true,
      trace: false,
      jobs: 1,
      signal: AbortSignal.timeout(LIMIT_MS),
      onMessage() {},
    };
    const { errors } = await transform({
      ...running,
      stylesheet,
      inputs: inputFor(cases),
      catalogs: [catalog],
      allowDirectories: [suite],
      resolver,
    });
    return cases.map(({ name }, index) => {
      const error = errors.find(({ record }) => record?.position === index + 1);
      return error
        ? { error: error.code, reason: error.reason }
        : JSON.parse(resolver.documents.get(name)?.text ?? '{}');
    });
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    if (cases.length === 1) return [{ error: error.code, reason: error.reason }];
    const outcomes: Outcome[] = [];
    for (const one of cases) outcomes.push(...(await outcomesOf([one])));
    return outcomes;
  }
}

function batchesOf(cases: Case[]): Case[][] {
  const batches: Case[][] = [];
  for (const one of cases) {
    const last = batches.at(-1);
    if (last && last.length < CASES_AT_ONCE && stylesheetFor(last[0] as Case) === stylesheetFor(one)) last.push(one);
    else batches.push([one]);
  }
  return batches;
}

// The suite expects these.
Object.assign(process.env, { QTTEST: '42', QTTEST2: 'other', QTTESTEMPTY: '' });
await loadLibxml();
const sets = readTestSets(suite).map((cases) => cases.filter(({ name }) => new RegExp(values.only ?? '').test(name)));
const batches = sets.flatMap((cases) => batchesOf(cases.filter((one) => !whyNotRun(one))));
const known = readKnownFailures('qt3');
const counts = { run: 0, passed: 0, unexpected: 0 };

function note(one: Case, outcome: Outcome): void {
  const fault = faultOf(one, outcome);
  counts.run++;
  if (!fault) counts.passed++;
  if (fault && values.verbose) {
    const wanted = withDescendants(one.expected).map((each) => `${each.local} ${textOf(each)}`);
    const line = `${one.name}: ${one.xpath.slice(0, 300)} gives ${outcome.reason ?? outcome.answers?.at(-1)} for ${wanted.join(' ').slice(0, 200)}`;
    console.log(`${fault} ${line.replace(/\s+/g, ' ')}`);
  }
  if (fault === known.get(one.name)) return;
  counts.unexpected++;
  if (!values.verbose) console.log(`${one.name}: ${fault ?? 'It passes, and is still listed.'}`);
  if (fault) known.set(one.name, fault);
  else known.delete(one.name);
}

async function work(): Promise<void> {
  for (let batch = batches.shift(); batch; batch = batches.shift())
    for (const [index, outcome] of (await outcomesOf(batch)).entries()) note(batch[index] as Case, outcome);
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));
fs.rmSync(scratch, { recursive: true });

if (values.update) writeKnownFailures('qt3', known);
const reasons = sets.flat().flatMap((one) => whyNotRun(one) ?? []);
for (const why of new Set(reasons))
  console.log(`Not run: ${reasons.filter((each) => each === why).length} that ${why}`);
console.log(`resultdoc passes ${counts.passed} of ${counts.run}`);
process.exitCode = counts.unexpected > 0 ? 1 : 0;
