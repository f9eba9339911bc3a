// The engine rounds to a number of places by multiplying doubles, so round(2.31e0, 1) is 2.3000000000000003. And its compiler
// takes whatever a rounding function or abs() gives for a decimal, so abs(@p) * 1.19 fails.

import type { Argument } from '../../../rewrite/argument.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { Context, FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { localOf, standard, XS } from '../../../stylesheet/names.js';
import { isExact, isOnly, mayBeExact } from '../../../stylesheet/types.js';
import type { runtime } from './runtime.js';

const NUMERIC = `${XS}numeric?`;
const TO_PLACES = standard('round round-half-to-even');
const OF_ONE_NUMBER = standard('round floor ceiling abs');

/** A run-time function would get any number as a double, so one that is exact goes as its text. */
export const forJavaScript = (number: string): string =>
  `if (${number} instance of ${XS}decimal) then string(${number}) else ${number}`;

const toPlaces = (name: string): OwnFunction => ({
  name,
  cannotFail: true,
  params: { value: NUMERIC, places: `${XS}integer` },
  as: NUMERIC,
  body: `for $each in $value return
    let $rounded := ${runtimeName<typeof runtime>('Round')}(${forJavaScript('$each')}, $places, '${name}') return
    if ($each instance of ${XS}double) then ${XS}double($rounded)
    else if ($each instance of ${XS}float) then ${XS}float($rounded)
    else if ($each instance of ${XS}integer) then ${XS}integer($rounded) else ${XS}decimal($rounded)`,
});

function withTrueType(name: string, value: Argument, context: Context): string | undefined {
  if (isExact(value.type)) return undefined;
  const isDouble = isOnly(value.type, 'node', 'number') && !mayBeExact(value.type);
  if (isDouble) return `${XS}double(${name}(${XS}double(${value})))`;
  return ownCall(
    { name, cannotFail: true, params: { value: NUMERIC }, as: NUMERIC, body: `${name}($value)` },
    [value],
    context,
  );
}

const functions: FunctionRewrite = (name, arity, context) => {
  // XPath 1.0 has only doubles in its arithmetic.
  if (arity === 1 && OF_ONE_NUMBER.has(name))
    return context.compatible
      ? undefined
      : { call: ([value]) => withTrueType(localOf(name), value as Argument, context), lambda: `${name}#1` };
  if (!TO_PLACES.has(name) || arity < 1 || arity > 2) return undefined;
  return { call: ([value = '', places = '0']) => ownCall(toPlaces(localOf(name)), [value, places], context) };
};

export const roundGivesBinaryDigits: Rule = {
  name: 'round-gives-binary-digits',
  lazyRuntime: { names: ['Round'], load: () => import('./runtime.js') },
  functions,
};
