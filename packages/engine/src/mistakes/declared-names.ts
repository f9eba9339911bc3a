// What a stylesheet declares, by name, and how a name is spelled at a place in it.
import type { TreeElement } from '@resultdoc/xml';
import { paramsOf } from '../extensions/exslt/user-functions.js';
import { PACKAGE_SUFFIX } from '../runtime-names.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { localOf, namespaceOf } from '../stylesheet/names.js';
import { declaredName, isUserFunction, isXsl } from '../stylesheet/xslt-tree.js';
import { type Arities, STANDARD_FUNCTIONS } from './standard-functions.js';

export interface DeclaredNames {
  variables: string[];
  templates: string[];
  keys: string[];
  /** The standard's too. */
  functions: Map<string, Arities>;
  /** In these, any other name of a function is a mistake. In others, it may be that of an extension. */
  closedNamespaces: Set<string>;
}

function aritiesOf(declaration: TreeElement): number[] {
  const count = paramsOf(declaration).length;
  // EXSLT lets a call leave out arguments.
  return isUserFunction(declaration) ? [...Array(count + 1).keys()] : [count];
}

/** To be asked with `once`. */
export function declaredNames({ declarations }: Stylesheet): DeclaredNames {
  const named = (...kinds: string[]): string[] =>
    declarations.flatMap((element) => (isXsl(element, ...kinds) && declaredName(element)) || []);
  const functions = new Map(STANDARD_FUNCTIONS);
  for (const element of declarations.filter((each) => isXsl(each, 'function') || isUserFunction(each))) {
    const name = declaredName(element);
    if (!name || STANDARD_FUNCTIONS.has(name)) continue;
    functions.set(name, { counts: [...(functions.get(name)?.counts ?? []), ...aritiesOf(element)], isVariadic: false });
  }
  return {
    variables: named('variable', 'param'),
    templates: named('template'),
    keys: named('key'),
    functions,
    closedNamespaces: new Set([...functions.keys()].map(namespaceOf)),
  };
}

/** How these names are written where these prefixes are declared. `unprefixed` is the namespace that needs none. */
export function spelled(
  names: Iterable<string>,
  namespaces: Readonly<Record<string, string>>,
  unprefixed = '',
): string[] {
  const prefixes = new Map(
    Object.entries(namespaces).flatMap(([prefix, uri]) => (prefix ? [[uri, `${prefix}:`]] : [])),
  );
  prefixes.set(unprefixed, '');
  return [...names].flatMap((name) => {
    const prefix = prefixes.get(namespaceOf(name));
    return prefix === undefined ? [] : prefix + localOf(name).replace(PACKAGE_SUFFIX, '');
  });
}
