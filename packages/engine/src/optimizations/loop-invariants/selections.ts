// What a path selects before the predicates of its last step, as `/doc/item` in `/doc/item[@code = $code]`. That is no node
// of the tree, so it has to be written here.
import { type Expression, type Path, unfiltered } from '@resultdoc/xpath';
import type { Editing } from '../../rewrite/rule.js';
import { mayFail } from '../operands.js';
import { type Invariant, invariantOf, ROOT, withStep } from './invariants.js';
import { coveredNodes, kept } from './kept.js';

export function selectionOf(node: Path, editing: Editing): Invariant | undefined {
  const from = node.left ? invariantOf(node.left, editing, true) : { anchor: ROOT, parts: [], scans: undefined };
  const step = unfiltered(node.right as Expression);
  const selection = withStep(from, { operator: node.operator, step, node }, editing);
  return selection?.parts.some((part) => mayFail(part, editing)) ? undefined : selection;
}

export function keptSelection(node: Path, selection: Invariant, editing: Editing): string {
  const { context, expression } = editing;
  const step = unfiltered(node.right as Expression);
  if (node.left) context.stylesheet.once(coveredNodes).add(node.left);
  const text = expression.around({ start: node.start, end: step.end }, node.left ? [node.left, step] : [step]);
  return kept(text, selection, editing);
}
