// The engine does mod and idiv on integers as doubles, which is wrong for a long one. And it divides decimals to 20 places,
// however small they are. Saxon keeps 18 more than the dividend has.

import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, NodeRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import { mayBeExact } from '../../../stylesheet/types.js';
import { withUnsignedZero } from '../integer-zero-gets-a-sign.js';
import type { runtime } from './runtime.js';

const ATOM = `${XS}anyAtomicType?`;
const areBoth = (type: string): string => `$a instance of ${XS}${type} and $b instance of ${XS}${type}`;
const REMAINDER = `${XS}decimal($a) mod ${XS}decimal($b)`;
const quotient = (a: string, b: string): string =>
  `${XS}decimal(${runtimeName<typeof runtime>('Divide')}(string(${a}), string(${b})))`;

const operator = (name: string, as: string, body: string): [string, OwnFunction] => [
  name,
  { name, params: { a: ATOM, b: ATOM }, as, body },
];

const OPERATORS = new Map([
  operator('mod', `${XS}numeric?`, `if (${areBoth('integer')}) then ${XS}integer(${REMAINDER}) else $a mod $b`),
  operator(
    'idiv',
    `${XS}integer?`,
    `if (${areBoth('decimal')}) then ${XS}integer(($a - (${REMAINDER})) div $b) else ${withUnsignedZero('$a idiv $b')}`,
  ),
  operator(
    'div',
    ATOM,
    `if (${areBoth('decimal')} and ${XS}decimal($b) ne 0) then ${quotient('$a', '$b')} else $a div $b`,
  ),
]);

const expressions: NodeRewrite = (node, { context, expression, typeOf }) => {
  const own = node.kind === 'binary' && !context.compatible ? OPERATORS.get(node.operator) : undefined;
  if (node.kind !== 'binary' || !own) return undefined;
  const [left, right] = [typeOf(node.left), typeOf(node.right)];
  if (!mayBeExact(left) || !mayBeExact(right)) return undefined;
  if (node.operator !== 'div' && left.numbers === 'count') return undefined;
  return `(${ownCall(own, [expression.textOf(node.left), expression.textOf(node.right)], context)})`;
};

const AVERAGE: OwnFunction = {
  name: 'avg',
  params: { values: `${XS}anyAtomicType*` },
  as: ATOM,
  body: `if ($values instance of ${XS}decimal+) then ${quotient('sum($values)', 'count($values)')} else avg($values)`,
};

const functions: FunctionRewrite = (name, arity, context) =>
  name === `${FN}avg` && arity === 1
    ? { call: (args) => (args.some(({ type }) => mayBeExact(type)) ? ownCall(AVERAGE, args, context) : undefined) }
    : undefined;

export const divisionLosesDigits: Rule = {
  name: 'division-loses-digits',
  lazyRuntime: { names: ['Divide'], load: () => import('./runtime.js') },
  expressions,
  functions,
};
