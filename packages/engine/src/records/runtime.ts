// The run-time functions that instrument.ts makes a stylesheet call.

import { Memo } from '../memo.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { type CompletenessCheck, decodeCheck, type NumberCheck, type PositionCheck, type Subject } from './checks.js';
import { checkedXPath, type LoneCheck } from './lone-expression.js';
import { computeNumbering } from './numbers.js';
import { type AnyNode, parentOf, type RecordTree } from './record-tree.js';
import { needsOtherRecords } from './refusals.js';

const checks = new Memo<unknown>();
const expressions = new Memo<string>();

const decoded = <Check>(text: string): Check => checks.get(text, () => decodeCheck(text)) as Check;

const currentTree = (): RecordTree => currentHost().recordTree as RecordTree;

function refuse(subject: Subject): never {
  const host = currentHost();
  return host.refuse(needsOtherRecords(subject, host.shared.job.compiled.metadata?.modules));
}

/** Undefined if the check is not about this node. */
function startOf({ from, level }: CompletenessCheck, node: AnyNode, tree: RecordTree): number | undefined {
  if (typeof from === 'number') return from;
  if (from === 'root') return tree.kindOf(node) === 'foreign' ? undefined : 0;
  const start = from === 'self' ? node : parentOf(node);
  const own = tree.isAncestor(start) ? tree.levelOf(start) : undefined;
  return (level ?? own) === own ? own : undefined;
}

function checkComplete(text: string, node: AnyNode): true {
  const [check, tree] = [decoded<CompletenessCheck>(text), currentTree()];
  const level = startOf(check, node, tree);
  // The root element is the only element among the children of the document node.
  const isOfRoot =
    level === 0 && check.path?.alternatives.flat().every(({ test, isDeep }) => !isDeep && test.kind === 'element');
  return level === undefined || isOfRoot || tree.isComplete(level, check.path) || refuse(check);
}

/**
 * Several loops may lead to one call of position(). The loops that have selected this node must agree on its number.
 */
function recordPosition(text: string, local: number, node: AnyNode | null): number {
  const [check, tree] = [decoded<PositionCheck>(text), currentTree()];
  const kind = node ? tree.kindOf(node) : 'foreign';
  const numbers = (check.sources[kind] ?? ['local']).flatMap((source) => {
    if (source === 'local') return local;
    return source === 'unknown' || typeof kind !== 'number' ? Number.NaN : (tree.numberOf(kind, source) ?? []);
  });
  const [first = Number.NaN] = numbers;
  return !Number.isNaN(first) && numbers.every((number) => number === first) ? first : refuse(check);
}

function recordNumbers(text: string, node: AnyNode): string | null {
  const check = decoded<NumberCheck>(text);
  const numbering = computeNumbering(node, check, currentTree());
  if (numbering === 'unknown') refuse(check);
  return numbering === 'local' ? null : numbering.join(' ');
}

function isUnasked(node: AnyNode): boolean {
  const tree = currentTree();
  const isOfHeader = 'nextSibling' in node && tree.isAncestor(parentOf(node)) && tree.levelOf(node) === undefined;
  return isOfHeader && !tree.asked.delete(node);
}

export const runtime = {
  CheckComplete: checkComplete,
  RecordPosition: recordPosition,
  RecordNumbers: recordNumbers,
  IsAncestor: (node: AnyNode) => currentTree().isAncestor(node),
  IsInRecord: (node: AnyNode) => node === currentTree().record || currentTree().kindOf(node) === 'inside',
  IsUnasked: isUnasked,
  AskForHeader: (node: AnyNode) => Boolean(currentTree().asked.add(node)),
  CheckedXPath: (xpath: string, surroundings: string) =>
    expressions.get(`${surroundings} ${xpath}`, () => checkedXPath(xpath, decoded<LoneCheck>(surroundings), true).text),
} satisfies RuntimeFunctions;
