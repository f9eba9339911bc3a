// In `//note[@n > $n]` only the predicate changes from one evaluation to the next. So what the search finds is kept.
import { unfiltered } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../rewrite/rule.js';
import { inBrackets } from '../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { invariantOf } from './loop-invariants/invariants.js';
import { isRepeated } from './loop-invariants/repetition.js';
import { keptSelection, selectionOf } from './loop-invariants/selections.js';
import { canBeOptimized, mayCount, predicatesOf } from './operands.js';

const expressions: NodeRewrite = (node, editing) => {
  if (node.kind !== 'path' || node.operator !== '//' || !node.right || !canBeOptimized(node, editing)) return undefined;
  const predicates = predicatesOf(node.right);
  if (predicates.length === 0 || unfiltered(node.right).kind !== 'step' || invariantOf(node, editing)) return undefined;
  const selection = predicates.some((each) => mayCount(each, editing)) ? undefined : selectionOf(node, editing);
  if (!selection || !isRepeated(selection, node, editing)) return undefined;
  return `(${keptSelection(node, selection, editing)}${predicates.map((each) => inBrackets(each, editing)).join('')})`;
};

export const keptSearch: Rule = {
  name: 'kept-search',
  // An index is better.
  after: ['equality-index'],
  expressions,
};
