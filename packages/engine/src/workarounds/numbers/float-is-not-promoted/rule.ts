// To be compared with a double, a float must become a double, where the engine makes a float of the double. And where it
// looks a number up, it does not see that a decimal equals the float that it would become.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { Binary, Expression } from '@resultdoc/xpath';
import { COMPARISONS, childrenOf } from '@resultdoc/xpath';
import { Argument } from '../../../rewrite/argument.js';
import { withArguments } from '../../../rewrite/calls.js';
import type { OwnFunction } from '../../../rewrite/own-functions.js';
import { ownCall } from '../../../rewrite/own-functions.js';
import type { Context, Editing, ElementRewrite, FunctionRewrite, NodeRewrite, Rule } from '../../../rewrite/rule.js';
import { ownName, runtimeName } from '../../../runtime-names.js';
import { FLOAT, reachOfFloats } from '../../../stylesheet/floats.js';
import { FN, standard, XS } from '../../../stylesheet/names.js';
import { calledAround } from '../../../stylesheet/positions.js';
import { isExact, isOnly, mayBe } from '../../../stylesheet/types.js';
import { instruction, isXsl, useWhenOf } from '../../../stylesheet/xslt-tree.js';
import { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;
const ATOMS = `${XS}anyAtomicType*`;

const WIDENED: OwnFunction = {
  name: 'widened-floats',
  cannotFail: true,
  params: { values: 'item()*', others: 'item()*' },
  body: `if (some $other in $others satisfies $other instance of ${XS}double or $other instance of node() or $other instance of ${XS}untypedAtomic)
    then $values ! (if (. instance of ${FLOAT}) then ${XS}double(.) else .) else $values`,
};

const FIRST_EQUALS: OwnFunction = {
  name: 'first-equals',
  cannotFail: true,
  params: { values: ATOMS, groups: 'item()' },
  body: `$values ! (if (not(. instance of ${XS}numeric)) then . else ${js('FirstEqual')}($groups,
    if (. instance of ${FLOAT}) then 'float' else if (. instance of ${XS}double) then 'double' else 'decimal',
    string(.), ${XS}double(.), map { 0: . })(0))`,
};

const mayBeFloat = (node: Expression | undefined, { stylesheet }: Context): boolean =>
  node !== undefined && stylesheet.once(reachOfFloats).has(node);

/** Two operands, given as text, in a form that can be compared. */
const widened = ([a, b]: string[], context: Context): string[] => [
  ownCall(WIDENED, [`(${a})`, `(${b})`], context),
  ownCall(WIDENED, [`(${b})`, `(${a})`], context),
];

/** Undefined if neither operand of a comparison may be a float. */
export function widenedOperands(
  { left, right }: Binary,
  { context, expression, typeOf }: Editing,
): string[] | undefined {
  const operands = [left, right];
  const mayMeetDouble = operands.every((each) => !isExact(typeOf(each)) && !isOnly(typeOf(each), 'string', 'boolean'));
  if (!mayMeetDouble || !operands.some((each) => mayBeFloat(each, context) && mayBe(typeOf(each), 'number')))
    return undefined;
  return widened(
    operands.map((each) => expression.textOf(each)),
    context,
  );
}

const expressions: NodeRewrite = (node, editing) => {
  if (node.kind !== 'binary' || !COMPARISONS.includes(node.operator) || ['is', '<<', '>>'].includes(node.operator))
    return undefined;
  const operands = widenedOperands(node, editing);
  return operands && `(${operands.join(` ${node.operator} `)})`;
};

const COMPARING = standard('deep-equal index-of');

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    if (!COMPARING.has(name) || arity < 2 || context.stylesheet.once(reachOfFloats).size === 0) return inner;
    return withArguments(inner, name, (args) => {
      if (!args.some(({ source }) => mayBeFloat(source?.node, context))) return undefined;
      return args.toSpliced(0, 2, ...widened(args.map(String), context).map((text) => new Argument(text)));
    });
  };
}

function distinctValues(text: string, node: Expression, { context, positionOf }: Editing): string | undefined {
  const position = mayBeFloat(node, context) ? positionOf(node) : undefined;
  const isValues =
    position &&
    calledAround(position) === `${FN}distinct-values` &&
    childrenOf(position.parent as Expression)[0] === node;
  return isValues ? ownCall(FIRST_EQUALS, [text, `${js('NewGroups')}()`], context) : undefined;
}

const groups: ElementRewrite = (element, context) => {
  const key = isXsl(element, 'for-each-group') ? context.stylesheet.codeOf(context.original, 'group-by') : undefined;
  if (!mayBeFloat(key?.trees[0], context)) return undefined;
  const name = ownName('groups');
  return [
    instruction(element, 'variable', { name, select: `${js('NewGroups')}()`, ...useWhenOf(element) }),
    withAttributes(element, {
      'group-by': ownCall(FIRST_EQUALS, [`(${attributeOf(element, 'group-by')})`, `$${name}`], context),
    }),
  ];
};

export const floatIsNotPromoted: Rule = {
  name: 'float-is-not-promoted',
  // That rule answers for !=, and widens its operands too.
  after: ['nan-is-never-unequal'],
  runtime,
  expressions,
  aroundExpressions: distinctValues,
  aroundFunctions,
  elements: [groups],
};
