// Which expression gives a `.` its value.

import { childrenOf, type Expression } from '@resultdoc/xpath';
import type { Code } from './code.js';
import type { Entry, Stylesheet } from './model.js';
import { FN, localOf, MAY_GIVE_POSITION, standard } from './names.js';
import { isXsl } from './xslt-tree.js';

export interface Piece {
  node: Expression;
  code: Code;
}

const LOOPS = ['for-each', 'for-each-group', 'iterate'];

/** Inside these, the focus may be another than around them. */
const SET_FOCUS = [
  'for-each',
  'for-each-group',
  'iterate',
  'analyze-string',
  'merge',
  'copy',
  'source-document',
  'sort',
  'number',
];

const entriesByCode = ({ entries }: Stylesheet): Map<Code, Entry> =>
  new Map(entries.flatMap((entry) => [...entry.code.values()].map((code) => [code, entry] as const)));

function ofLoop(code: Code, stylesheet: Stylesheet): Piece | undefined {
  const entry = stylesheet.once(entriesByCode).get(code);
  if (!entry) return undefined;
  const isOwnSelect = isXsl(entry.element, ...LOOPS) && stylesheet.codeOf(entry.element, 'select') === code;
  let loop = isOwnSelect ? entry.parent : entry;
  while (loop && !isXsl(loop.element, ...SET_FOCUS)) loop = loop.parent;
  // A sort key has the items of the instruction that it is in.
  if (loop && isXsl(loop.element, 'sort')) loop = loop.parent;
  else if (loop && !isXsl(loop.element, ...LOOPS)) return undefined;
  if (!loop) return undefined;
  const select = stylesheet.codeOf(loop.element, 'select');
  return select?.trees[0] ? { node: select.trees[0], code: select } : undefined;
}

/** The expression whose items are the context item at `target`. Undefined if that is not plain to see. */
export function focusOf({ node: target, code }: Piece, stylesheet: Stylesheet): Piece | undefined {
  const holdsTarget = ({ start, end }: Expression): boolean => start <= target.start && target.end <= end;
  let setter: Expression | 'unknown' | undefined;
  for (let node = code.trees.find(holdsTarget); node && node !== target; ) {
    const child = childrenOf(node).find(holdsTarget);
    if (node.kind === 'filter' && child === node.predicate) setter = node.base;
    else if (node.kind === 'binary' && node.operator === '!' && child === node.right) setter = node.left;
    else if (node.kind === 'path' && child === node.right) setter = node.left ?? 'unknown';
    node = child;
  }
  if (setter === undefined) return ofLoop(code, stylesheet);
  return setter === 'unknown' ? undefined : { node: setter, code };
}

/** With so many arguments or fewer, these use the context item. */
const ON_THE_FOCUS = new Map(
  Object.entries({
    key: 2,
    id: 1,
    idref: 1,
    'element-with-id': 1,
    lang: 1,
    'function-lookup': 2,
    'accumulator-before': 1,
    'accumulator-after': 1,
    'unparsed-entity-uri': 1,
    'unparsed-entity-public-id': 1,
  }),
);
const WITHOUT_FOCUS = standard(
  'true false current-date current-time current-dateTime error static-base-uri random-number-generator',
);

/** Whether a function takes the context item in the place of an argument. */
export const takesFocus = (name: string, arity: number): boolean =>
  name.startsWith(FN) && !WITHOUT_FOCUS.has(name) && arity <= (ON_THE_FOCUS.get(localOf(name)) ?? 0);

/** These have the same value in a predicate as around it. */
const OF_THE_INSTRUCTION = standard('current current-group current-grouping-key current-merge-group current-merge-key');

/** What a call of a func:function uses of the focus, which the call does not show. Undefined for any other node. */
export const focusOfUserFunction = (node: Expression, code: Code): 'item' | 'position' | undefined =>
  node.kind === 'call' ? code.setting.userFunctions.get(code.functionName(node.name) ?? '') : undefined;

/** Whether the value of an expression depends on the item, the position or the size of its focus. */
export function usesFocus(node: Expression, code: Code): boolean {
  if (node.kind === 'step' || node.kind === 'context-item' || focusOfUserFunction(node, code)) return true;
  if (node.kind === 'path') return !node.left || usesFocus(node.left, code);
  if (node.kind === 'lookup' && !node.base) return true;
  if (node.kind === 'inline-function' || code.isCallOf(node, OF_THE_INSTRUCTION)) return false;
  if (node.kind === 'function-reference') return takesFocus(code.functionName(node.name) ?? '', node.arity);
  if (node.kind === 'call' && takesFocus(code.functionName(node.name) ?? '', node.args.length)) return true;
  const changesFocus = node.kind === 'filter' || (node.kind === 'binary' && node.operator === '!');
  return childrenOf(node)
    .slice(0, changesFocus ? 1 : undefined)
    .some((child) => usesFocus(child, code));
}

/** Whether it may ask for the position or the size of its own focus. */
export function asksForPosition(node: Expression, code: Code): boolean {
  const isFunction = node.kind === 'call' || node.kind === 'function-reference';
  if (isFunction && MAY_GIVE_POSITION.has(code.functionName(node.name) ?? '')) return true;
  if (focusOfUserFunction(node, code) === 'position') return true;
  const changesFocus =
    node.kind === 'filter' || node.kind === 'path' || (node.kind === 'binary' && node.operator === '!');
  return childrenOf(node)
    .slice(0, changesFocus ? 1 : undefined)
    .some((child) => asksForPosition(child, code));
}
