// The EXSLT functions. Only the functions that a stylesheet calls are compiled with it, so a stylesheet that calls none
// pays nothing.

import type { Context, Rule } from '../../../rewrite/rule.js';
import { userFunctionsOf } from '../user-functions.js';
import { COMMON } from './library/common.js';
import { DATES } from './library/dates.js';
import { type LibraryFunction, writeDeclarations } from './library/library-function.js';
import { MATH } from './library/math.js';
import { SETS } from './library/sets.js';
import { STRINGS } from './library/strings.js';

const MODULES = { common: COMMON, sets: SETS, math: MATH, strings: STRINGS, 'dates-and-times': DATES };

/** Other processors have exsl:node-set under these names. */
export const NODE_SETS = ['Q{urn:schemas-microsoft-com:xslt}node-set', 'Q{http://xml.apache.org/xalan}nodeset'];

export const LIBRARY: ReadonlyMap<string, LibraryFunction> = new Map([
  ...Object.entries(MODULES).flatMap(([module, functions]) =>
    Object.entries(functions).map(
      ([local, definition]) => [`Q{http://exslt.org/${module}}${local}`, definition] as const,
    ),
  ),
  ...NODE_SETS.map((name) => [name, COMMON['node-set'] as LibraryFunction] as const),
]);

/** Compiles a function with the stylesheet, unless that has a func:function of the same name. */
export function addToLibrary(name: string, { stylesheet, findings }: Context): void {
  const definition = LIBRARY.get(name);
  if (definition && !findings.library.has(name) && !stylesheet.once(userFunctionsOf).has(name))
    findings.library.set(name, writeDeclarations(name, definition).join('\n'));
}

export const exsltFunctions: Rule = {
  name: 'exslt-functions',
  // A stylesheet's own definition of a function outranks ours.
  after: ['exslt-user-functions'],

  lazyRuntime: { names: ['Exslt'], load: () => import('./runtime.js') },
  /** The call itself stays as it is. */
  functions(name, _, context) {
    addToLibrary(name, context);
    return undefined;
  },
};
