// For `//name` and `//@name`, the engine goes through the whole document each time. Stylesheets ask for these once for each
// link or note, as Saxon keeps the answer. So a hook keeps the elements of each local name, and the engine tests only those.

import { type Expression, holds } from '@resultdoc/xpath';
import { hookOf } from '../../hook-names.js';
import type { Editing, NodeRule, StandIn } from '../../rewrite/stand-in.js';
import { MAY_GIVE_POSITION } from '../../stylesheet/names.js';
import { mayBe } from '../../stylesheet/types.js';
import type { hooks } from './hook.js';

/** In `//a[1]`, the position counts among siblings. */
function mayCount(predicate: Expression, { code, typeOf }: Editing): boolean {
  const asks = (node: Expression): boolean =>
    node.kind === 'function-reference' || code.isCallOf(node, MAY_GIVE_POSITION);
  return mayBe(typeOf(predicate), 'number') || holds(predicate, asks);
}

/** XPath for what a step selects after `//`, or undefined if it does not ask for one name. */
function selection(step: Expression, editing: Editing): string | undefined {
  if (step.kind === 'filter') {
    const base = mayCount(step.predicate, editing) ? undefined : selection(step.base, editing);
    return base && `${base}[${editing.expression.textOf(step.predicate)}]`;
  }
  if (step.kind !== 'step' || step.test.kind !== 'name-test' || step.test.name.local === '*') return undefined;
  const { local } = step.test.name;
  const test = editing.expression.asWritten(step.test);
  const among = (name: string): string => `${hookOf<typeof hooks>('Named')}((/), '${name}')`;
  if (step.axis === 'attribute') return `${among(`@${local}`)} ! @${test}`;
  return step.axis === 'child' ? `${among(local)} ! self::${test}` : undefined;
}

const expressions: NodeRule = (node, editing) => {
  const isFromRoot = node.kind === 'path' && node.operator === '//' && !node.left;
  const selected = isFromRoot && node.right ? selection(node.right, editing) : undefined;
  return selected && `(${selected})`;
};

export const descendants: StandIn = { expressions };
