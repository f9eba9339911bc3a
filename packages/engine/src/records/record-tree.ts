// The tree of one record, with what the stream has counted around it. The checks ask it what is missing.
import { type DownwardPath, type NodeTest, passes } from '@resultdoc/xpath';
import { attributesOf } from '../run/trees/attributes.js';
import { nextNode } from '../run/trees/document-order.js';
import { COMMENT, ELEMENT, type EngineAttribute, type EngineNode, INSTRUCTION, TEXT } from '../saxon-types.js';
import type { RecordCounts } from './contract.js';

export type AnyNode = EngineNode | EngineAttribute;

const KINDS: Record<number, string> = {
  [ELEMENT]: 'element',
  [TEXT]: 'text',
  [COMMENT]: 'comment',
  [INSTRUCTION]: 'processing-instruction',
};

const isAttribute = (node: AnyNode): node is EngineAttribute => !('firstChild' in node) || 'parent' in node;

export const parentOf = (node: AnyNode): EngineNode | undefined =>
  (isAttribute(node) ? node.parent : node.parentNode) ?? undefined;

/** The test that only nodes of the same kind and name pass. */
export function testFor(node: AnyNode): NodeTest {
  const uri = node.namespaceURI ?? '';
  if (isAttribute(node)) return { kind: 'attribute', local: node.localName, uri };
  const kind = KINDS[node.nodeType] ?? 'document-node';
  return { kind, local: node.nodeType === INSTRUCTION ? node.target : (node.localName ?? ''), uri };
}

export function passesAny(tests: readonly NodeTest[], node: AnyNode): boolean {
  const { kind, local, uri } = testFor(node);
  return tests.some((test) => passes(test, kind, local, uri) && (test.kind !== 'node' || kind !== 'document-node'));
}

/** Each alternative of the path has one step, and all have the same depth. */
function countFrom(top: EngineNode, { alternatives }: DownwardPath): number {
  const steps = alternatives.flat();
  const tests = steps.map(({ test }) => test);
  const isDeep = steps.some((step) => step.isDeep);
  const attributesIn = (node: EngineNode): number =>
    node.nodeType === ELEMENT
      ? attributesOf(node).filter(({ localName, namespaceURI }) =>
          tests.some((test) => test.kind === 'attribute' && passes(test, 'attribute', localName, namespaceURI ?? '')),
        ).length
      : 0;
  let count = attributesIn(top);
  for (let node = top.firstChild; node; node = isDeep ? nextNode(node, top) : node.nextSibling)
    count += Number(passesAny(tests, node)) + (isDeep ? attributesIn(node) : 0);
  return count;
}

export class RecordTree {
  readonly record: EngineNode;
  /** The children of the ancestors that a loop has asked for by name, and has not yet come to. */
  readonly asked = new Set<AnyNode>();
  readonly #counts: RecordCounts;
  /** The document node, the other ancestors, and the record. */
  readonly #line: AnyNode[] = [];
  readonly #complete = new Map<string, boolean>();

  /** Finds the record by the instruction before it, and takes that out. */
  static marked(document: EngineNode, marker: string, counts: RecordCounts): RecordTree {
    let node = document;
    while (node.nodeType !== INSTRUCTION || node.target !== marker) node = nextNode(node, document) as EngineNode;
    const record = node.nextSibling as EngineNode;
    node.parentNode?.removeChild(node);
    return new RecordTree(record, counts);
  }

  constructor(record: EngineNode, counts: RecordCounts) {
    this.record = record;
    this.#counts = counts;
    for (let node: EngineNode | null = record; node; node = node.parentNode) this.#line.unshift(node);
  }

  /** Undefined unless the node is the record or one of its ancestors. */
  levelOf(node: AnyNode | undefined): number | undefined {
    const level = node ? this.#line.indexOf(node) : -1;
    return level < 0 ? undefined : level;
  }

  isAncestor(node: AnyNode | undefined): boolean {
    return node !== this.record && this.levelOf(node) !== undefined;
  }

  /** `outside` is any other node of this tree, and `foreign` one of another. */
  kindOf(given: AnyNode): 'inside' | 'outside' | 'foreign' | number {
    let node: AnyNode | undefined = given;
    while (node && !this.#line.includes(node)) node = parentOf(node);
    if (node === given) return this.levelOf(node) as number;
    if (!node) return 'foreign';
    return node === this.record ? 'inside' : 'outside';
  }

  numberOf(level: number, key: string): number | undefined {
    return this.#counts.numbers[level]?.[key];
  }

  /** Whether a path selects as much from the ancestor of a level as it would in the whole input. */
  isComplete(level: number, path: DownwardPath | undefined): boolean {
    const total = path && this.#counts.totals?.[level]?.[path.key];
    if (!path || total === undefined) return false;
    const key = `${level} ${path.key}`;
    if (!this.#complete.has(key)) this.#complete.set(key, countFrom(this.#line[level] as EngineNode, path) === total);
    return this.#complete.get(key) as boolean;
  }
}
