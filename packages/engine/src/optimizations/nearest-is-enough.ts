// For `not(preceding-sibling::item)`, the engine collects all those siblings, to put them in document order. The nearest one
// gives the same answer.

import { type Expression, unfiltered } from '@resultdoc/xpath';
import type { Editing, Rule } from '../rewrite/rule.js';
import { standard } from '../stylesheet/names.js';
import { canBeOptimized, mayCount, predicatesOf } from './operands.js';

const TESTING = standard('not boolean exists empty');

/** Whether all that matters is if it has any nodes. */
export function isTested(node: Expression, editing: Editing): boolean {
  const { parent, attribute } = editing.positionOf(node);
  if (!parent) return attribute === 'test';
  if (parent.kind === 'filter') return parent.predicate === node;
  if (parent.kind === 'if') return parent.test === node;
  if (parent.kind === 'binary') return parent.operator === 'and' || parent.operator === 'or';
  const handsOn = parent.kind === 'group' || (parent.kind === 'path' && parent.right === node);
  return handsOn ? isTested(parent, editing) : editing.code.isCallOf(parent, TESTING);
}

function aroundExpressions(text: string, node: Expression, editing: Editing): string | undefined {
  const step = unfiltered(node);
  if (step.kind !== 'step' || !step.axis.startsWith('preceding') || !canBeOptimized(node, editing)) return undefined;
  if (predicatesOf(node).some((predicate) => mayCount(predicate, editing))) return undefined;
  return isTested(node, editing) ? `${text}[1]` : undefined;
}

export const nearestIsEnough: Rule = { name: 'nearest-is-enough', aroundExpressions };
