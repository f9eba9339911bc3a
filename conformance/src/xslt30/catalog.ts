// Reads the catalog of w3c/xslt30-test.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { readTree, type TreeElement, XmlReader } from '@resultdoc/xml';
import { whyNotRun } from './applicability.js';
import type { Case, Parameter } from './case.js';
import { attribute, childOf, childrenOf, nameOf, textOf, withDescendants } from './elements.js';

export interface Suite {
  cases: Case[];
  /** How many cases are not run, by the reason. */
  skipped: Map<string, number>;
}

const reader = new XmlReader();
const read = (file: string): TreeElement =>
  readTree(reader, { name: file, standalone: true }, fs.readFileSync(file)).root;

function parameterOf(element: TreeElement): Parameter {
  return {
    name: nameOf(element) ?? '',
    select: attribute(element, 'select') ?? '()',
    isStatic: attribute(element, 'static') === 'yes',
    isTunnel: attribute(element, 'tunnel') === 'yes',
  };
}

function caseOf(element: TreeElement, test: TreeElement, environment: TreeElement | undefined, file: string): Case {
  const pathOf = (item: TreeElement | undefined): string | undefined => {
    const name = attribute(item, 'file');
    return name === undefined ? undefined : path.resolve(path.dirname(file), name);
  };
  const uriOf = (reference: string): string => new URL(reference, pathToFileURL(file)).href;
  const mapped = (items: TreeElement[]): Record<string, string> =>
    Object.fromEntries(
      items.flatMap((item) => {
        const [uri, target] = [attribute(item, 'uri'), pathOf(item)];
        return uri && target && uriOf(uri) !== pathToFileURL(target).href ? [[uriOf(uri), target]] : [];
      }),
    );
  const modules = [test, environment].flatMap((part) => [
    ...childrenOf(part, 'stylesheet'),
    ...childrenOf(part, 'package'),
  ]);
  const source = childrenOf(environment, 'source').find((item) => attribute(item, 'role') === '.');
  const content = childOf(source, 'content');
  const [template, mode, call] = ['template', 'mode', 'function'].map((kind) => childOf(test, `initial-${kind}`));
  const expected = childrenOf(childOf(element, 'result'))[0] as TreeElement;
  const assertions = withDescendants(expected).map(({ local }) => local);
  const wantsText = assertions.some((local) => local.includes('serialization'));
  const expectsSerializer = assertions.includes('error') && attribute(childOf(test, 'output'), 'serialize') === 'yes';
  const name = attribute(element, 'name') ?? '';
  return {
    name,
    file,
    stylesheet: pathOf(modules.find((module) => attribute(module, 'role') !== 'secondary')) ?? '',
    packages: modules
      .filter((module) => module.local === 'package' && attribute(module, 'role') === 'secondary')
      .flatMap((module) => pathOf(module) ?? []),
    source: source && {
      file: pathOf(source),
      text: content && textOf(content),
      select: attribute(source, 'select'),
      xinclude: attribute(source, 'xinclude') === 'true',
    },
    params: [environment, test].flatMap((part) => childrenOf(part, 'param')).map(parameterOf),
    entryParams: childrenOf(template ?? mode ?? call, 'param').map(parameterOf),
    initialTemplate: nameOf(template),
    initialMode: nameOf(mode),
    initialSelection: attribute(mode, 'select'),
    initialFunction: nameOf(call),
    documents: mapped(childrenOf(environment, 'source')),
    resources: mapped(childrenOf(environment, 'resource')),
    collections: Object.fromEntries(
      childrenOf(environment, 'collection').map((collection) => {
        const uri = attribute(collection, 'uri') ?? '';
        return [uri && uriOf(uri), childrenOf(collection).map((item) => uriOf(attribute(item, 'file') ?? ''))];
      }),
    ),
    output: uriOf(`results/${attribute(childOf(test, 'output'), 'file') || `${name}.xml`}`),
    wantsText: wantsText || expectsSerializer,
    wantsTree:
      !(wantsText || (expectsSerializer && attribute(childOf(test, 'output'), 'tree') === 'no')) ||
      assertions.some((local) => ['assert', 'assert-xml', 'assert-string-value'].includes(local)),
    expected,
  };
}

export function readSuite(folder: string): Suite {
  const suite: Suite = { cases: [], skipped: new Map() };
  const catalog = read(path.join(folder, 'catalog.xml'));
  for (const entry of childrenOf(catalog, 'test-set')) {
    const file = path.join(folder, attribute(entry, 'file') ?? '');
    const set = read(file);
    const named = [set, catalog].flatMap((owner) => childrenOf(owner, 'environment'));
    for (const element of childrenOf(set, 'test-case')) {
      const own = childOf(element, 'environment');
      const reference = attribute(own, 'ref');
      const environment = reference ? named.find((item) => attribute(item, 'name') === reference) : own;
      const test = childOf(element, 'test') as TreeElement;
      const dependencies = [set, element].flatMap((owner) => childrenOf(childOf(owner, 'dependencies')));
      const one = caseOf(element, test, environment, file);
      const isWhole = [one.stylesheet, one.source?.file].every(
        (needed) => needed === undefined || fs.existsSync(needed),
      );
      const why =
        whyNotRun(dependencies, environment ? [test, environment] : [test]) ??
        (isWhole ? undefined : 'lack a file in this clone');
      if (why) suite.skipped.set(why, (suite.skipped.get(why) ?? 0) + 1);
      else suite.cases.push(one);
    }
  }
  return suite;
}
