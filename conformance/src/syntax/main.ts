// Lets the W3C's suites judge the parser of XPath. docs/conformance.md has the method.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeOfModule } from '@resultdoc/engine-saxonjs';
import { loadLibxml, readTree, type TreeElement, XmlReader } from '@resultdoc/xml';
import { attempt, Editor, type Expression, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import { readKnownFailures } from '../known-failures.js';
import { readSuite } from '../xslt30/catalog.js';
import { attribute, childOf, childrenOf, textOf, withDescendants } from '../xslt30/elements.js';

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

const read = (file: string): TreeElement =>
  readTree(new XmlReader(), { name: file, uri: pathToFileURL(file) }, fs.readFileSync(file)).root;

function isForXPath31(owners: TreeElement[]): boolean {
  const dependencies = owners.flatMap((owner) => childrenOf(owner, 'dependency'));
  const specs = dependencies
    .filter((each) => attribute(each, 'type') === 'spec')
    .map((each) => attribute(each, 'value') ?? '');
  return specs.every((spec) => /XP(?:\d\d\+|31)/.test(spec));
}

function judgeExpression(element: TreeElement): void {
  const text = textOf(childOf(element, 'test') as TreeElement);
  const outcomes = withDescendants(childOf(element, 'result') as TreeElement).filter(
    ({ local }) => !['result', 'any-of'].includes(local),
  );
  const isRefusal = (outcome: TreeElement): boolean => ['XPST0003', '*'].includes(attribute(outcome, 'code') ?? '');
  const tree = attempt(() => parseExpression(text));
  const mustRefuse = outcomes.every((outcome) => attribute(outcome, 'code') === 'XPST0003');
  counts[mustRefuse ? 'invalid' : 'valid']++;
  const name = attribute(element, 'name') ?? '';
  if (tree instanceof XPathSyntaxError)
    judge(name, outcomes.some(isRefusal) ? undefined : `${text} is refused: ${tree.message}`);
  else judge(name, mustRefuse ? `${text} is accepted` : changeIn(text, [tree]));
}

await loadLibxml();
for (const entry of childrenOf(read(path.join(qt3, 'catalog.xml')), 'test-set')) {
  const set = read(path.join(qt3, attribute(entry, 'file') ?? ''));
  for (const element of childrenOf(set, 'test-case'))
    if (isForXPath31([set, element]) && !attribute(childOf(element, 'test'), 'file')) judgeExpression(element);
}

const succeeding = readSuite(xslt30).cases.filter(({ expected }) =>
  withDescendants(expected).every(({ local }) => local !== 'error'),
);
for (const file of new Set(succeeding.map(({ stylesheet }) => stylesheet).filter(Boolean))) {
  const all = await codeOfModule(pathToFileURL(file));
  counts.inStylesheets += all.flatMap(({ trees }) => trees).length;
  const faults = all.flatMap(({ text, trees, fault }) =>
    fault ? `${text} is refused: ${fault.message}` : (changeIn(text, trees) ?? []),
  );
  judge(path.basename(file), faults[0]);
}
console.log(`QT3 has ${counts.valid} expressions to accept and ${counts.invalid} to refuse`);
console.log(`The XSLT suite has ${counts.inStylesheets} expressions and patterns to accept`);
console.log(`${counts.failed} cases fail`);
