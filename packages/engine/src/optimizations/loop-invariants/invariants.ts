// Finds the expressions whose value follows from one *anchor*: the root, a variable, a document or an ancestor. In
// `sum(../item[@paid]/price)`, the anchor is `..`, and all else is a *part* that is evaluated from there.
import { type Expression, holds, unfiltered } from '@resultdoc/xpath';
import type { Editing } from '../../rewrite/rule.js';
import { usesFocus } from '../../stylesheet/focus.js';
import { scansAxis, takesOne } from '../../stylesheet/long-sequences.js';
import { isBoundOutsideLoop } from '../../stylesheet/loops.js';
import { standard } from '../../stylesheet/names.js';
import { mayBe } from '../../stylesheet/types.js';
import { readersOf, variableAt } from '../../workarounds/variables/unread-variable-fails/readers.js';
import { freeVariablesOf, hasEffects, mayBeLong } from '../operands.js';

export interface Invariant {
  /** A node of the expression, or XPath for what the expression starts from without saying so. */
  anchor: Expression | string;
  parts: Expression[];
  /** Whether it may go through many items: those of one level, or all the descendants. */
  scans: 'level' | 'descendants' | undefined;
}

export const ROOT = '(/)';

const UPWARDS = ['parent', 'ancestor', 'ancestor-or-self'];
const ANCHORING = standard('doc document root current current-group');
/** These go through their first argument. */
const AGGREGATES = standard(
  'sum avg min max distinct-values string-join reverse sort data index-of innermost outermost',
);
/** These take no time by themselves. */
const QUICK = standard('count exists empty not boolean head');
/** These depend on where they are called. */
const OF_THE_INSTRUCTION = standard(`current current-group current-grouping-key current-merge-group current-merge-key
  regex-group random-number-generator`);

const goesUp = (node: Expression): boolean => {
  const step = unfiltered(node);
  return step.kind === 'step' && UPWARDS.includes(step.axis);
};

/** An anchor is quick to evaluate, and gives the same nodes each time. */
export function isAnchor(node: Expression, editing: Editing): boolean {
  if (node.kind === 'variable' || node.kind === 'context-item') return true;
  if (node.kind === 'call') {
    const isKnown = editing.code.isCallOf(node, ANCHORING) || /^node-?set$/.test(node.name.local);
    const isPlain = (arg: Expression): boolean => arg.kind === 'literal' || isAnchor(arg, editing);
    return isKnown && node.args.every(isPlain) && !hasEffects(node, editing);
  }
  if (node.kind !== 'path') return goesUp(node) && !hasEffects(node, editing);
  if (!node.left || !node.right) return !node.right;
  return (
    node.operator === '/' && goesUp(node.right) && [node.left, node.right].every((each) => isAnchor(each, editing))
  );
}

/** Whether its value follows from its focus and its variables. */
export function isSelfContained(part: Expression, editing: Editing): boolean {
  const needsMore = (node: Expression): boolean =>
    node.kind === 'inline-function' || editing.code.isCallOf(node, OF_THE_INSTRUCTION);
  return !holds(part, needsMore) && !hasEffects(part, editing);
}

/** Whether a part gives the same for the same item, for as long as the innermost loop around `whole` runs. */
export function isSettled(part: Expression, whole: Expression, editing: Editing): boolean {
  const { code, context } = editing;
  if (!isSelfContained(part, editing)) return false;
  return freeVariablesOf(part, editing).every((reference) => {
    const binder = code.binders.get(reference);
    if (!binder || binder.kind === 'global') return true;
    // The cache reads each local variable, which would raise the error that one may hold.
    const variable = variableAt(reference, code);
    const isDeferred = variable && context.stylesheet.once(readersOf).isDeferred(variable);
    return !isDeferred && isBoundOutsideLoop(binder, whole, context.stylesheet);
  });
}

/** A step selects nodes that were there before. Anything else might make new ones each time. */
function makesNoNodes(part: Expression, editing: Editing): boolean {
  const inner = unfiltered(part);
  if (inner.kind === 'group' && inner.content) return makesNoNodes(inner.content, editing);
  if (inner.kind === 'binary' && inner.operator === '|')
    return makesNoNodes(inner.left, editing) && makesNoNodes(inner.right, editing);
  const type = editing.typeOf(part);
  return inner.kind === 'step' || inner.kind === 'context-item' || !(mayBe(type, 'node') || mayBe(type, 'other'));
}

function scanOf(step: Expression, operator: string, from: Invariant): Invariant['scans'] {
  const first = unfiltered(step);
  if (operator === '//' || (first.kind === 'step' && first.axis.startsWith('descendant'))) return 'descendants';
  const isTopElement = from.anchor === ROOT && from.parts.length === 0;
  return scansAxis(step) && !isTopElement ? 'level' : undefined;
}

/** `from` with one more step. `node` is the whole expression. */
export function withStep(
  from: Invariant | undefined,
  { operator, step, node }: { operator: string; step: Expression; node: Expression },
  editing: Editing,
): Invariant | undefined {
  if (!from || !isSettled(step, node, editing) || !makesNoNodes(step, editing)) return undefined;
  const own = scanOf(step, operator, from);
  const scans = own === 'descendants' ? own : (scanOverItems(from, editing) ?? own);
  return { anchor: from.anchor, parts: [...from.parts, step], scans };
}

/** What it costs to do something for each item. */
const scanOverItems = ({ anchor, scans }: Invariant, editing: Editing): Invariant['scans'] =>
  scans ??
  (typeof anchor !== 'string' && anchor.kind === 'variable' && mayBeLong(anchor, editing) ? 'level' : undefined);

const startingAt = (anchor: Invariant['anchor']): Invariant => ({ anchor, parts: [], scans: undefined });

/** `fromFocus` lets a relative path count, with the context item as its anchor. */
export function invariantOf(node: Expression, editing: Editing, fromFocus = false): Invariant | undefined {
  const of = (inner: Expression): Invariant | undefined => invariantOf(inner, editing, fromFocus);
  function applied(operand: Expression, others: Expression[], isQuick: boolean): Invariant | undefined {
    const from = of(operand);
    if (!from || !others.every((other) => isSettled(other, node, editing))) return undefined;
    return { ...from, parts: [...from.parts, ...others], scans: isQuick ? from.scans : scanOverItems(from, editing) };
  }
  const isConstant = (operand: Expression): boolean => !usesFocus(operand, editing.code);

  if (node.kind === 'path' && !node.right) return startingAt(ROOT);
  if (isAnchor(node, editing)) return startingAt(node);
  switch (node.kind) {
    case 'step':
      return fromFocus ? withStep(startingAt('.'), { operator: '/', step: node, node }, editing) : undefined;
    case 'path': {
      const from = node.left ? of(node.left) : startingAt(ROOT);
      return withStep(from, { operator: node.operator, step: node.right as Expression, node }, editing);
    }
    case 'group':
      return node.content && of(node.content);
    case 'filter':
      return applied(node.base, [node.predicate], takesOne(node));
    case 'call': {
      const [first, ...others] = node.args;
      const isQuick = editing.code.isCallOf(node, QUICK);
      if (!first || !(isQuick || editing.code.isCallOf(node, AGGREGATES)) || !others.every(isConstant))
        return undefined;
      const isPartial = node.args.some(({ kind }) => kind === 'placeholder');
      return isPartial || hasEffects(node, editing) ? undefined : applied(first, others, isQuick);
    }
    case 'binary':
      if (node.operator === '!') return withStep(of(node.left), { operator: '/', step: node.right, node }, editing);
      if (node.operator === '|') return united(of(node.left), of(node.right), editing);
      return node.operator === '=' && node.right.kind === 'literal' ? applied(node.left, [], true) : undefined;
    default:
      return undefined;
  }
}

function united(a: Invariant | undefined, b: Invariant | undefined, { expression }: Editing): Invariant | undefined {
  const textOf = ({ anchor }: Invariant): string =>
    typeof anchor === 'string' ? anchor : expression.asWritten(anchor);
  if (!a || !b || textOf(a) !== textOf(b)) return undefined;
  return { anchor: a.anchor, parts: [...a.parts, ...b.parts], scans: a.scans ?? b.scans };
}
