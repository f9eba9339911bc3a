// How much of a time the stylesheet goes on to use.
import type { TreeElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { COMPARISONS } from '@resultdoc/xpath';
import { atomicTypeName } from '../../../stylesheet/declared-types.js';
import type { Vertex } from '../../../stylesheet/flow.js';
import { type Flow, flowOf } from '../../../stylesheet/flow.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { standard, XS } from '../../../stylesheet/names.js';
import type { Position } from '../../../stylesheet/positions.js';
import { calledAround } from '../../../stylesheet/positions.js';
import { becomesText } from '../../../stylesheet/text-uses.js';
import { isXsl } from '../../../stylesheet/xslt-tree.js';
import type { Need } from './runtime.js';

const parts = (type: string, names: string): string => names.replace(/\w+/g, `$&-from-${type}`);
const COARSE = new Set([
  ...standard(`exists empty count ${parts('dateTime', 'year month day hours minutes timezone')} ${parts('time', 'hours minutes timezone')}
    ${parts('duration', 'years months days hours minutes')}`),
  ...['date', 'gYear', 'gYearMonth', 'gMonth', 'gMonthDay', 'gDay', 'yearMonthDuration'].map((local) => XS + local),
]);
/** These give a time with the same digits. */
const KEEPING = new Set([
  ...standard('adjust-dateTime-to-timezone adjust-time-to-timezone dateTime'),
  ...['dateTime', 'time', 'dateTimeStamp', 'duration', 'dayTimeDuration'].map((local) => XS + local),
]);
const ORDERING = standard('min max sort distinct-values index-of deep-equal');
const FORMATTING = standard('format-dateTime format-time');

/** Whether a picture is written out, and shows at most three digits of a second. */
function showsNoMoreDigits(picture: Expression | undefined): boolean {
  if (picture?.kind !== 'literal') return false;
  const markers = [...picture.value.replace(/\s/g, '').matchAll(/\[f([^\]]*)\]/g)];
  return markers.every(([, rest = '']) => /^\d{2,3}$|,[\d*]-[1-3]$/.test(rest));
}

/** What a function needs of an argument, apart from any time that it gives back. */
export function needOfCall(name: string, picture: Expression | undefined): Need {
  if (COARSE.has(name) || KEEPING.has(name) || (FORMATTING.has(name) && showsNoMoreDigits(picture))) return '';
  return ORDERING.has(name) ? 'order' : 'digits';
}

/** Adding a constant, which has whole milliseconds, keeps the further digits as they are. */
function keepsDigits(position: Position): boolean {
  const { node, parent, code } = position;
  if (parent?.kind === 'type-test')
    return parent.operator === 'cast' && KEEPING.has(atomicTypeName(parent.type, code.setting.namespaces) ?? '');
  if (parent?.kind !== 'binary' || !['+', '-'].includes(parent.operator))
    return KEEPING.has(calledAround(position) ?? '');
  const other = parent.left === node ? parent.right : parent.left;
  const isConstant = other.kind === 'call' && other.args[0]?.kind === 'literal';
  return isConstant && /Duration$/.test(other.name.local) && (parent.left === node || parent.operator === '+');
}

function needAt(position: Position, flow: Flow): Need {
  const { node, parent, entry, attribute } = position;
  const name = calledAround(position);
  if (name && ORDERING.has(name)) return 'order';
  if (becomesText(position)) return 'digits';
  if (parent?.kind === 'binary' && COMPARISONS.includes(parent.operator)) return 'order';
  if (entry && !parent && (isXsl(entry.element, 'sort', 'merge-key', 'key') || attribute?.startsWith('group-')))
    return 'order';
  const isLoop = !parent && entry && isXsl(entry.element, 'for-each', 'for-each-group', 'iterate');
  if (keepsDigits(position) || flow.next(node).length > 0 || isLoop) return '';
  if (parent?.kind === 'type-test')
    return parent.operator === 'cast'
      ? needOfCall(atomicTypeName(parent.type, position.code.setting.namespaces) ?? '', undefined)
      : '';
  return parent?.kind === 'call' ? needOfCall(name ?? '', parent.args[1]) : 'digits';
}

/** `start` gives a time. One that a template returns, or that goes into a map, may be used in any way. */
export function needFrom(start: Vertex, stylesheet: Stylesheet): Need {
  const flow = stylesheet.once(flowOf);
  const { parent, node, entry } = flow.positionOf(start) ?? {};
  if (parent?.kind === 'binary' && COMPARISONS.includes(parent.operator))
    return `operand ${entry?.element.line} ${node?.start}`;
  const reached = flow.reach([start], (vertex) => {
    const position = flow.positionOf(vertex);
    return position?.parent && keepsDigits(position) ? [position.parent] : flow.next(vertex);
  });
  const needs = [...reached].map((vertex): Need => {
    const position = flow.positionOf(vertex);
    if (position) return needAt(position, flow);
    return typeof vertex === 'string' || isXsl(vertex as TreeElement, 'template') ? 'digits' : '';
  });
  return (['digits', 'order'] as const).find((need) => needs.includes(need)) ?? '';
}
