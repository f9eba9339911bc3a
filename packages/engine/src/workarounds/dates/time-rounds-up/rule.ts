// The engine keeps a time or a duration to the millisecond, and rounds to get there. So 23:59:59.9999999, which is how .NET ends
// a day, would become the next day. Text that is to be a time has its further digits cut first. If they would count, that is an error.

import type { TreeElement } from '@resultdoc/xml';
import type { SequenceType } from '@resultdoc/xpath';
import type { OwnFunction } from '../../../rewrite/own-functions.js';
import { ownCall } from '../../../rewrite/own-functions.js';
import type { Context, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { atomicTypeName, declaredType } from '../../../stylesheet/declared-types.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { standard, XS } from '../../../stylesheet/names.js';
import type { Position } from '../../../stylesheet/positions.js';
import { calledAround, isBinder } from '../../../stylesheet/positions.js';
import type { Type } from '../../../stylesheet/types.js';
import { mayBe } from '../../../stylesheet/types.js';
import { isXsl, scopeOf } from '../../../stylesheet/xslt-tree.js';
import { needFrom, needOfCall } from './needs.js';
import type { Need } from './runtime.js';
import { runtime } from './runtime.js';

const TIMES = ['dateTime', 'time', 'dateTimeStamp', 'duration', 'dayTimeDuration'].map((local) => XS + local);
const PARTS = ['hours', 'minutes', 'seconds'];
const GIVING_A_TIME = new Set([...TIMES, ...standard('adjust-dateTime-to-timezone adjust-time-to-timezone')]);
const TAKING_A_TIME = new Set([
  ...GIVING_A_TIME,
  ...standard('format-dateTime format-time seconds-from-duration'),
  ...standard(['year', 'month', 'day', ...PARTS].map((part) => `${part}-from-dateTime`).join(' ')),
  ...standard(PARTS.map((part) => `${part}-from-time`).join(' ')),
]);

const cutText = `${runtimeName<typeof runtime>('CutTime')}(., $need)`;
const CUT: OwnFunction = {
  name: 'to-milliseconds',
  params: { values: `${XS}anyAtomicType*`, need: `${XS}string` },
  body: `$values ! (if (. instance of ${XS}untypedAtomic) then ${cutText} else if (. instance of ${XS}string) then string(${cutText}) else .)`,
};

const mayBeText = (type: Type): boolean => mayBe(type, 'string') || mayBe(type, 'node');
const isTime = (type: SequenceType | undefined, namespaces: Context['namespaces']): boolean =>
  TIMES.includes(atomicTypeName(type, namespaces) ?? '');
const declaresTime = (element: TreeElement): boolean => isTime(declaredType(element), scopeOf(element));

/** What is needed of the time that a node is converted to. Undefined if it is converted to none. */
function needOfConverted(position: Position, stylesheet: Stylesheet): Need | undefined {
  const { node, parent, code, entry, attribute } = position;
  if (!parent) {
    const isValue = entry && attribute === 'select' && isBinder(entry.element) && declaresTime(entry.element);
    return isValue ? needFrom(entry.element, stylesheet) : undefined;
  }
  if (parent.kind === 'type-test')
    return parent.operator === 'cast' && isTime(parent.type, code.setting.namespaces)
      ? needFrom(parent, stylesheet)
      : undefined;
  if (parent.kind !== 'call' || node.kind === 'placeholder') return undefined;
  const [name = '', index] = [calledAround(position), parent.args.indexOf(node)];
  if (index === 0 && TAKING_A_TIME.has(name))
    return GIVING_A_TIME.has(name) ? needFrom(parent, stylesheet) : needOfCall(name, parent.args[1]);
  const params = stylesheet
    .declared('function', name)
    .flatMap(({ children }) => children.filter((child) => isXsl(child, 'param'))[index] ?? []);
  const param = params.find(declaresTime);
  return param && needFrom(param, stylesheet);
}

export const timeRoundsUp: Rule = {
  name: 'time-rounds-up',
  runtime,
  aroundExpressions(text, node, { context, positionOf, typeOf }) {
    const need = needOfConverted(positionOf(node), context.stylesheet);
    if (need === undefined || !mayBeText(typeOf(node))) return undefined;
    const isWhole = node.kind === 'literal' && !node.value.includes('.');
    return isWhole && (need === '' || need === 'digits')
      ? undefined
      : `(${ownCall(CUT, [`(${text})`, `'${need}'`], context)})`;
  },
};
