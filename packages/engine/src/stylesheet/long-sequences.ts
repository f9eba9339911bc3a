// Which expressions may give as many items as an input has. An optimization is worth its cost only for those, and a wrong
// guess changes no result.
import { type Expression, stepsOf } from '@resultdoc/xpath';
import type { Code } from './code.js';
import { declaredType } from './declared-types.js';
import { flowOf, type Vertex } from './flow.js';
import type { Stylesheet } from './model.js';
import { standard } from './names.js';

const SHORT_AXES = ['self', 'parent', 'attribute', 'namespace', 'ancestor', 'ancestor-or-self'];
const MAKING_LISTS = standard(`distinct-values tokenize unparsed-text-lines collection uri-collection current-group
  string-to-codepoints`);
const HEAD = standard('head');

/** As in `a[1]`. */
export const takesOne = (node: Expression): boolean =>
  node.kind === 'filter' && node.predicate.kind === 'literal' && node.predicate.type !== 'string';

/** Whether a step, with its predicates, goes through all the nodes on an axis that may have many. */
export function scansAxis(step: Expression): boolean {
  if (step.kind === 'filter') return !(takesOne(step) && step.base.kind === 'step') && scansAxis(step.base);
  return step.kind === 'step' && !SHORT_AXES.includes(step.axis);
}

function makesList(node: Expression, code: Code): boolean {
  if (node.kind === 'path')
    return node.operator === '//' || stepsOf(node).some((step) => !takesOne(step) && scansAxis(step));
  if (node.kind === 'binary') return node.operator === 'to' || node.operator === '!';
  if (node.kind === 'binding') return node.keyword === 'for';
  if (node.kind === 'sequence') return node.items.length > 16;
  return node.kind === 'lookup' || scansAxis(node) || code.isCallOf(node, MAKING_LISTS);
}

/** To be asked with `once`. */
export function longSequencesOf(stylesheet: Stylesheet): ReadonlySet<Vertex> {
  const flow = stylesheet.once(flowOf);
  const made = [...flow.positions.values()].filter(({ node, code }) => makesList(node, code) && !takesOne(node));
  const declared = stylesheet.entries.filter(({ element }) => /[*+]/.test(declaredType(element)?.occurrence ?? ''));
  function staysLong(vertex: Vertex): boolean {
    const position = flow.positionOf(vertex);
    if (!position) return typeof vertex !== 'string';
    const { node, code } = position;
    const isOneItem = node.kind === 'context-item' || code.binders.get(node)?.kind === 'each';
    return !isOneItem && !takesOne(node) && !code.isCallOf(node, HEAD);
  }
  const sources = [...made.map(({ node }) => node), ...declared.map(({ element }) => element)];
  return flow.reach(sources, (vertex) => flow.next(vertex).filter(staysLong));
}
