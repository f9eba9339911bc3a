// Guesses whether an expression is evaluated again with the same anchor. A wrong guess costs time, and changes no result.
import { attributeOf } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { CodeRewriter } from '../../rewrite/expressions.js';
import type { Editing } from '../../rewrite/rule.js';
import { isBoundOutsideLoop, loopsAround } from '../../stylesheet/loops.js';
import type { Entry } from '../../stylesheet/model.js';
import { declarationOf } from '../../stylesheet/positions.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { mayBeLong, mayFail } from '../operands.js';
import { type Invariant, invariantOf } from './invariants.js';

/** Whether it stands outside all loops, in a global variable or in the rule for the root. */
export function runsOnce(node: Expression, { context, positionOf }: Editing): boolean {
  const { element } = declarationOf(positionOf(node).entry as Entry);
  const isOnce = isXsl(element, 'variable', 'param') || attributeOf(element, 'match')?.trim() === '/';
  return isOnce && loopsAround(node, context.stylesheet) === 0;
}

export function isRepeated({ anchor, scans }: Invariant, node: Expression, editing: Editing): boolean {
  const { stylesheet } = editing.context;
  if (runsOnce(node, editing) || (typeof anchor !== 'string' && anchor.kind === 'context-item')) return false;
  const binder = typeof anchor === 'string' ? undefined : editing.code.binders.get(anchor);
  if (!binder || binder.kind === 'global' || isBoundOutsideLoop(binder, node, stylesheet)) return true;
  if (binder.kind !== 'local') return false;
  if (isXsl(binder.element, 'param')) return scans === 'descendants' || mayBeLong(anchor as Expression, editing);
  // A variable that is set anew for each node may still get the same value, as with select="/".
  const code = stylesheet.codeOf(binder.element, 'select');
  const [value] = code?.trees ?? [];
  if (!code || !value) return false;
  const ofVariable = new CodeRewriter(code, editing.context);
  const invariant = invariantOf(value, ofVariable);
  return invariant !== undefined && isRepeated(invariant, value, ofVariable);
}

/** Whether it is likely to be the same long sequence as the last time. */
export function isSearchedAgain(node: Expression, editing: Editing): boolean {
  const invariant = mayBeLong(node, editing) ? invariantOf(node, editing) : undefined;
  if (!invariant || invariant.parts.some((part) => mayFail(part, editing))) return false;
  return (node.kind === 'variable' || invariant.scans !== undefined) && isRepeated(invariant, node, editing);
}
