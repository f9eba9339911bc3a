// Lets the W3C's suites judge the parser of XPath. docs/conformance.md has the method.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOfModule } from '@resultdoc/engine-saxonjs/testing';
import { loadLibxml, type TreeElement } from '@resultdoc/xml';
import { attempt, Editor, type Expression, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import { readKnownFailures } from '../known-failures.js';
import { type Case, readTestSets } from '../qt3/catalog.js';
import { readSuite } from '../xslt30/catalog.js';
import { attribute, withDescendants } from '../xslt30/elements.js';

const [qt3, xslt30] = process.argv.slice(2).map((folder) => path.resolve(process.env.INIT_CWD ?? '.', folder));
if (!qt3 || !xslt30) {
  console.error('Usage: npm run syntax -- QT3 XSLT30, the clones of github.com/w3c/qt3tests and w3c/xslt30-test');
  process.exit(2);
}

const known = readKnownFailures('syntax');
const counts = { valid: 0, invalid: 0, inStylesheets: 0, failed: 0 };

function judge(name: string, fault: string | undefined): void {
  if (fault) counts.failed++;
  if (Boolean(fault) === known.has(name)) return;
  console.log(`${name}: ${fault?.replace(/\s+/g, ' ').slice(0, 200) ?? 'it passes, and is still listed'}`);
  process.exitCode = 1;
}

function changeIn(text: string, trees: readonly Expression[]): string | undefined {
  const again = new Editor(text, () => undefined).around({ start: 0, end: text.length }, trees);
  return again === text ? undefined : `${text} comes back as ${again}`;
}

function judgeExpression({ name, xpath: text, expected }: Case): void {
  const outcomes = withDescendants(expected).filter(({ local }) => local !== 'any-of');
  const isRefusal = (outcome: TreeElement): boolean => ['XPST0003', '*'].includes(attribute(outcome, 'code') ?? '');
  const tree = attempt(() => parseExpression(text));
  const mustRefuse = outcomes.every((outcome) => attribute(outcome, 'code') === 'XPST0003');
  counts[mustRefuse ? 'invalid' : 'valid']++;
  if (tree instanceof XPathSyntaxError)
    judge(name, outcomes.some(isRefusal) ? undefined : `${text} is refused: ${tree.message}`);
  else judge(name, mustRefuse ? `${text} is accepted` : changeIn(text, [tree]));
}

await loadLibxml();
for (const one of readTestSets(qt3).flat()) judgeExpression(one);

const succeeding = readSuite(xslt30).cases.filter(({ expected }) =>
  withDescendants(expected).every(({ local }) => local !== 'error'),
);
for (const file of new Set(succeeding.map(({ stylesheet }) => stylesheet).filter(Boolean))) {
  const all = codeOfModule(pathToFileURL(file));
  counts.inStylesheets += all.flatMap(({ trees }) => trees).length;
  const faults = all.flatMap(({ text, trees, fault }) =>
    fault ? `${text} is refused: ${fault.message}` : (changeIn(text, trees) ?? []),
  );
  judge(path.basename(file), faults[0]);
}
console.log(`QT3 has ${counts.valid} expressions to accept and ${counts.invalid} to refuse`);
console.log(`The XSLT suite has ${counts.inStylesheets} expressions and patterns to accept`);
console.log(`${counts.failed} cases fail`);
