// What the rules for positions in expressions and in patterns share.

import { ownName } from '../../../runtime-names.js';
import { XS } from '../../../stylesheet/names.js';

const VALUE = `$${ownName('predicate')}`;

/** Inside `withNumberTest`: the number, in a form that the compiler lets us compare, whatever type it has inferred. */
export const NUMBER = `number(${VALUE}[. instance of ${XS}numeric])`;

/** A predicate that gives a boolean. `isAtNumber` tests whether the item is at the position NUMBER. */
export const withNumberTest = (predicate: string, isAtNumber = `position() = ${NUMBER}`): string =>
  `boolean(let ${VALUE} := (${predicate}) return if (${VALUE} instance of ${XS}numeric) then ${isAtNumber} else ${VALUE})`;
