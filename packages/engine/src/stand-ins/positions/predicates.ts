// What the stand-ins for positions in expressions and in patterns share.

import type { Expression } from '@resultdoc/xpath';
import { ownName } from '../../hook-names.js';
import type { Code } from '../../stylesheet/code.js';
import { XS } from '../../stylesheet/names.js';

const VALUE = `$${ownName('predicate')}`;

/** Inside `withNumberTest`: the number, in a form that the compiler lets us compare, whatever type it has inferred. */
export const NUMBER = `number(${VALUE}[. instance of ${XS}numeric])`;

/** A predicate that gives a boolean. `isAtNumber` tests whether the item is at the position NUMBER. */
export const withNumberTest = (predicate: string, isAtNumber = `position() = ${NUMBER}`): string =>
  `boolean(let ${VALUE} := (${predicate}) return if (${VALUE} instance of ${XS}numeric) then ${isAtNumber} else ${VALUE})`;

export function isCallOf(node: Expression, names: ReadonlySet<string>, code: Code): boolean {
  return node.kind === 'call' && names.has(code.functionName(node.name) ?? '');
}
