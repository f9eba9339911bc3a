// To the engine, an inline function shares the variables around it, and does not keep their values. So when it is
// called later, it finds whatever is in their slots by then. A function that is made inside a call has that call's
// parameters to itself.

import { type Expression, holds, visit } from '@resultdoc/xpath';
import { closure } from '../../rewrite/calls.js';
import type { Editing, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { standard } from '../../stylesheet/names.js';

/** These call a function while they run, and do not keep it. */
const CALLING = standard('for-each filter fold-left fold-right for-each-pair sort');

/** The variables from outside that it reads, as they are written. Globals and parameters keep their values. */
export function capturedBy(inline: Expression, { code, expression }: Editing): string[] {
  const byName = new Map<unknown, string>();
  visit(inline, (node) => {
    const binder = code.binders.get(node);
    if (binder?.kind === 'local') byName.set(binder.element, expression.asWritten(node));
    else if (binder && 'value' in binder && binder.value.start < inline.start)
      byName.set(binder, expression.asWritten(node));
  });
  return [...byName.values()];
}

function isUsedAtOnce(inline: Expression, { code }: Editing): boolean {
  const passesIt = (node: Expression): boolean =>
    node.kind === 'call' && node.args.includes(inline) && code.isCallOf(node, CALLING);
  return code.trees.some((tree) => holds(tree, passesIt));
}

const expressions: NodeRewrite = (node, editing) => {
  const captured = node.kind === 'inline-function' && !isUsedAtOnce(node, editing) ? capturedBy(node, editing) : [];
  if (captured.length === 0) return undefined;
  return `(${closure(Object.fromEntries(captured.map((variable) => [variable, variable])), editing.expression.keeping(node))})`;
};

export const closureLosesVariables: Rule = { name: 'closure-loses-variables', servesWhileCompiling: true, expressions };
