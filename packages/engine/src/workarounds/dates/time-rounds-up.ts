// The engine keeps a time to the millisecond, and rounds to get there. So 23:59:59.9999999, which is how .NET ends a day, would
// become the next day. Text that is to be a time has its further digits cut first.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import type { SequenceType } from '@resultdoc/xpath';
import { Argument } from '../../rewrite/argument.js';
import { call, callAfter } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Context, ElementRewrite, FunctionRewrite, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { atomicTypeName, declaredType } from '../../stylesheet/declared-types.js';
import { standard, XS } from '../../stylesheet/names.js';
import { mayBe, type Type, typesOf } from '../../stylesheet/types.js';
import { isXsl, mayBeStatic, scopeOf } from '../../stylesheet/xslt-tree.js';

function toMilliseconds(text: string): string {
  return text.replace(/(:\d\d\.\d{3})(\d+)/, (_, kept: string, rest: string) => {
    if (Number(rest) > 0)
      currentHost().say({ kind: 'warning', text: 'Times are kept to the millisecond, and further digits are cut' });
    return kept;
  });
}

const runtime = { Milliseconds: toMilliseconds } satisfies RuntimeFunctions;

const TIMES = ['dateTime', 'time', 'dateTimeStamp'].map((local) => XS + local);
const PARTS = ['hours', 'minutes', 'seconds'];
const TAKING_A_TIME = new Set([
  ...TIMES,
  ...standard('format-dateTime format-time adjust-dateTime-to-timezone adjust-time-to-timezone'),
  ...standard(['year', 'month', 'day', ...PARTS].map((part) => `${part}-from-dateTime`).join(' ')),
  ...standard(PARTS.map((part) => `${part}-from-time`).join(' ')),
]);

const cutText = `${runtimeName<typeof runtime>('Milliseconds')}(.)`;
const CUT: OwnFunction = {
  name: 'to-milliseconds',
  cannotFail: true,
  params: { values: `${XS}anyAtomicType*` },
  body: `$values ! (if (. instance of ${XS}untypedAtomic) then ${cutText} else if (. instance of ${XS}string) then string(${cutText}) else .)`,
};

const mayBeText = (type: Type): boolean => mayBe(type, 'string') || mayBe(type, 'node');

const isTime = (type: SequenceType | undefined, namespaces: Context['namespaces']): boolean =>
  TIMES.includes(atomicTypeName(type, namespaces) ?? '');

const declaresTime = (element: TreeElement): boolean => isTime(declaredType(element), scopeOf(element));

/** Which arguments are times, counted from 0. */
function timesAmong(name: string, arity: number, { stylesheet }: Context): number[] {
  if (TAKING_A_TIME.has(name)) return [0];
  return stylesheet.declared('function', name).flatMap(({ children }) => {
    const params = children.filter((child) => isXsl(child, 'param'));
    return params.length === arity ? params.flatMap((param, index) => (declaresTime(param) ? index : [])) : [];
  });
}

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    const positions = timesAmong(name, arity, context);
    if (positions.length === 0) return inner;
    const needsCutting = (argument: Argument, index: number): boolean =>
      positions.includes(index) && mayBeText(argument.type) && (argument.literal?.includes('.') ?? true);
    const cut = (argument: Argument, index: number): Argument =>
      needsCutting(argument, index) ? new Argument(ownCall(CUT, [argument], context)) : argument;
    if (inner) return { call: (args) => callAfter(inner, name, args.map(cut)) };
    // As an item, the function keeps its name and its type.
    return {
      call: (args) => (args.some(needsCutting) ? call(name, args.map(cut)) : undefined),
      lambda: `${name}#${arity}`,
    };
  };
}

const casts: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'type-test' || node.operator !== 'cast' || !isTime(node.type, context.namespaces)) return undefined;
  if (!mayBeText(typeOf(node.operand))) return undefined;
  return `(${ownCall(CUT, [expression.textOf(node.operand)], context)} cast as ${expression.asWritten(node.type)})`;
};

const typedValues: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  if (!isXsl(element, 'variable', 'param', 'with-param') || mayBeStatic(element) || !declaresTime(element))
    return undefined;
  const code = stylesheet.codeOf(original, 'select');
  if (!code?.trees.some((tree) => mayBeText(stylesheet.once(typesOf).of(tree, code)))) return undefined;
  return withAttributes(element, { select: ownCall(CUT, [`(${attributeOf(element, 'select')})`], context) });
};

export const timeRoundsUp: Rule = {
  name: 'time-rounds-up',
  runtime,
  aroundFunctions,
  expressions: casts,
  elements: [typedValues],
};
