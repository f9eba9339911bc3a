// xsl:number for a node of a record's tree, where the nodes to be counted may be in other records.
import { type NodeTest, numberKey, oneStepPath } from '@resultdoc/xpath';
import { nextNode } from '../run/trees/document-order.js';
import type { EngineNode } from '../saxon-types.js';
import type { NumberCheck } from './checks.js';
import { type AnyNode, parentOf, passesAny, type RecordTree, testFor } from './record-tree.js';

/** `local` if the engine's own count is right, and `unknown` if it takes more than the stream has counted. */
export type Numbering = number[] | 'local' | 'unknown';

/** Whether a node that passes a test comes before a node in its record, or is that node. */
function followsInRecord(node: AnyNode, tests: NodeTest[], { record }: RecordTree): boolean {
  const last = testFor(node).kind === 'attribute' ? parentOf(node) : node;
  for (let each: EngineNode | null = record; each; each = each === last ? null : nextNode(each, record))
    if (passesAny(tests, each)) return true;
  return false;
}

function inDocument(node: AnyNode, { count, from, isExact }: NumberCheck, tree: RecordTree): Numbering {
  const isInRecord = node === tree.record || tree.kindOf(node) === 'inside';
  if (from && isExact && isInRecord && followsInRecord(node, from, tree)) return 'local';
  const path = oneStepPath(count ?? [{ kind: 'element', local: testFor(node).local }], true);
  const level = tree.levelOf(node);
  const number = level !== undefined && isExact && !from ? tree.numberOf(level, numberKey(0, path)) : undefined;
  return number === undefined ? 'unknown' : [number];
}

function amongSiblings(node: AnyNode, count: NodeTest[] | undefined, tree: RecordTree): number | undefined {
  const parent = parentOf(node) as EngineNode;
  const level = tree.levelOf(node);
  if (level !== undefined) return tree.numberOf(level, numberKey(level - 1, count && oneStepPath(count, false)));
  const tests = count ?? [testFor(node)];
  // The header has all the children of one name, or none.
  if (tree.isAncestor(parent) && (tests.length > 1 || tests[0]?.local === undefined)) return undefined;
  let number = 1;
  for (let each = parent.firstChild; each && each !== node; each = each.nextSibling)
    number += Number(passesAny(tests, each));
  return number;
}

export function computeNumbering(node: AnyNode, check: NumberCheck, tree: RecordTree): Numbering {
  const { level, count, from, isExact } = check;
  if (tree.kindOf(node) === 'foreign') return 'local';
  if (level === 'any') return inDocument(node, check, tree);
  const counted: AnyNode[] = [];
  for (let each: AnyNode | undefined = node; each; each = parentOf(each)) {
    if (passesAny(count ?? [testFor(node)], each)) counted.unshift(each);
    if (isExact && ((from && passesAny(from, each)) || (level === 'single' && counted.length > 0))) break;
  }
  const isAmongRecords = (each: AnyNode): boolean => tree.isAncestor(parentOf(each)) && tree.levelOf(each) !== 1;
  if (!counted.some(isAmongRecords)) return 'local';
  const numbers = counted.map((each) => (isExact ? amongSiblings(each, count, tree) : undefined));
  return numbers.every((number) => number !== undefined) ? numbers : 'unknown';
}
