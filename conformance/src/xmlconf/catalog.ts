import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { attributeOf, isElement, readTree, type TreeElement, XmlReader } from '@resultdoc/xml';

export interface Case {
  id: string;
  input: URL;
  isWellFormed: boolean;
  /** What a reader must report, in the suite's canonical form. */
  output: URL | undefined;
}

function applies(test: TreeElement): boolean {
  const has = (name: string, pattern: RegExp): boolean => pattern.test(attributeOf(test, name) ?? '');
  return (
    has('TYPE', /^(?:valid|invalid|not-wf)$/) &&
    has('RECOMMENDATION', /^$|1\.0/) &&
    has('VERSION', /^$|1\.0/) &&
    has('EDITION', /^$|5/) &&
    !has('NAMESPACE', /no/)
  );
}

function* casesIn(element: TreeElement, outer: URL): Generator<Case> {
  // One xml:base of the suite's catalog is wrong. The file that lists a case lies where its URI starts from.
  const base = element.entityBase ?? outer;
  for (const child of element.children.filter(isElement)) yield* casesIn(child, base);
  if (element.local !== 'TEST' || !applies(element)) return;
  const output = attributeOf(element, 'OUTPUT');
  yield {
    id: attributeOf(element, 'ID') as string,
    input: new URL(attributeOf(element, 'URI') as string, base),
    isWellFormed: attributeOf(element, 'TYPE') !== 'not-wf',
    output: output === undefined ? undefined : new URL(output, base),
  };
}

/** The cases for XML 1.0, fifth edition, with namespaces. Those of errors that a reader need not report are left out. */
export function readCases(folder: string): Case[] {
  const uri = pathToFileURL(`${folder}/xmlconf.xml`);
  const { root } = readTree(new XmlReader(), { name: uri.href, uri, trusted: true }, fs.readFileSync(uri));
  return [...casesIn(root, uri)];
}
