// Reads the catalog of w3c/qt3tests.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readTree, type TreeElement, XmlReader } from '@resultdoc/xml';
import { attribute, childOf, childrenOf, textOf } from '../xslt30/elements.js';

export interface Case {
  name: string;
  /** The file of its test set. */
  file: string;
  xpath: string;
  dependencies: TreeElement[];
  /** The parts of its environment, and the file that their paths are relative to. */
  environment: { parts: TreeElement[]; file: string };
  expected: TreeElement;
}

const read = (file: string): TreeElement =>
  readTree(new XmlReader(), { name: file, uri: pathToFileURL(file) }, fs.readFileSync(file)).root;

const isForXPath31 = ({ dependencies }: Case): boolean =>
  dependencies.every(
    (each) => attribute(each, 'type') !== 'spec' || /XP(?:\d\d\+|31)/.test(attribute(each, 'value') ?? ''),
  );

/** The cases for XPath 3.1, by their test sets. */
export function readTestSets(folder: string): Case[][] {
  const top = path.join(folder, 'catalog.xml');
  const catalog = read(top);
  return childrenOf(catalog, 'test-set').map((entry) => {
    const file = path.join(folder, attribute(entry, 'file') ?? '');
    const set = read(file);
    const cases = childrenOf(set, 'test-case').flatMap((element): Case | [] => {
      const test = childOf(element, 'test') as TreeElement;
      const own = childOf(element, 'environment');
      const named = (owner: TreeElement): TreeElement | undefined =>
        childrenOf(owner, 'environment').find((each) => attribute(each, 'name') === attribute(own, 'ref'));
      const local = attribute(own, 'ref') === undefined ? own : named(set);
      if (attribute(test, 'file')) return [];
      return {
        name: attribute(element, 'name') ?? '',
        file,
        xpath: textOf(test),
        dependencies: [set, element].flatMap((owner) => childrenOf(owner, 'dependency')),
        environment: local
          ? { parts: childrenOf(local), file }
          : { parts: childrenOf(own && named(catalog)), file: top },
        expected: childrenOf(childOf(element, 'result'))[0] as TreeElement,
      };
    });
    return cases.filter(isForXPath31);
  });
}
