import { countWhile } from '../../binary-search.js';
import { Memo } from '../../memo.js';
import { FEW_SIBLINGS, positionAmongSiblings, positionInTree } from '../../run/trees/positions.js';
import type { EngineNode } from '../../saxon-types.js';

export type Level = 'single' | 'multiple' | 'any';

/** A table costs about as much as two of the engine's own counts, so it is made only for what is asked for often. */
const COUNTS_BEFORE_TABLE = 4;

/** Gives the numbers of a node. */
type Table = (node: EngineNode) => number[];

function withAncestors(node: EngineNode): EngineNode[] {
  const nodes: EngineNode[] = [];
  for (let each: EngineNode | null = node; each; each = each.parentNode) nodes.push(each);
  return nodes;
}

/** The lists have the nodes that the patterns `count` and `from` match, in document order. */
function tableOfTree(counted: EngineNode[], starts: EngineNode[], positionOf: (node: EngineNode) => number): Table {
  const upTo = (nodes: EngineNode[], last: number): number =>
    countWhile(nodes.length, (index) => positionOf(nodes[index] as EngineNode) <= last);
  return (node) => {
    const start = starts[upTo(starts, positionOf(node)) - 1];
    const number = upTo(counted, positionOf(node)) - (start ? upTo(counted, positionOf(start) - 1) : 0);
    return number === 0 ? [] : [number];
  };
}

function tableOfSiblings(counted: EngineNode[], starts: EngineNode[], level: Level): Table {
  const numbers = new Map<EngineNode, number>();
  const lastByParent = new Map<EngineNode | null, number>();
  for (const node of counted) {
    const number = (lastByParent.get(node.parentNode) ?? 0) + 1;
    lastByParent.set(node.parentNode, number);
    numbers.set(node, number);
  }
  const isStart = new Set(starts);
  return (node) => {
    const upwards = withAncestors(node);
    const start = upwards.findIndex((each) => isStart.has(each));
    const found = upwards.slice(0, start < 0 ? undefined : start + 1).flatMap((each) => numbers.get(each) ?? []);
    return level === 'single' ? found.slice(0, 1) : found.reverse();
  };
}

/** What xsl:number has counted in one tree. A `key` stands for an instruction, with the values that its patterns read. */
export class Counts {
  readonly #root: EngineNode;
  readonly #uses = new Memo<{ times: number; table?: Table }>();
  readonly #nodeNumbers = new Map<object, number>();

  constructor(root: EngineNode) {
    this.#root = root;
  }

  /** A node among the values counts by its identity. */
  keyOf(values: unknown[]): string {
    const numberOf = (node: object): number => {
      if (!this.#nodeNumbers.has(node)) this.#nodeNumbers.set(node, this.#nodeNumbers.size);
      return this.#nodeNumbers.get(node) as number;
    };
    const partOf = (item: unknown): unknown => (typeof item === 'object' && item !== null ? numberOf(item) : item);
    return JSON.stringify(values.map((value) => [value].flat().map(partOf)));
  }

  /** The numbers of a node, or else who is to find them. `isQuick` says that a table is quicker to make than one count. */
  of(node: EngineNode, key: string, level: Level, isQuick = false): number[] | 'engine' | 'table' {
    const use = this.#uses.get(key, () => ({ times: 0 }));
    if (use.table) return use.table(node);
    const isSlow = level === 'any' || withAncestors(node).some((each) => positionAmongSiblings(each) > FEW_SIBLINGS);
    return isSlow && ++use.times === (isQuick ? 1 : COUNTS_BEFORE_TABLE) ? 'table' : 'engine';
  }

  /** The lists may have repeats, attributes and nodes of other trees. */
  addTable(key: string, level: Level, counted: EngineNode[], starts: EngineNode[]): void {
    const positionOf = (node: EngineNode): number => positionInTree(node, this.#root) ?? -1;
    const inOrder = (nodes: EngineNode[]): EngineNode[] =>
      [...new Set(nodes)].filter((node) => positionOf(node) >= 0).sort((a, b) => positionOf(a) - positionOf(b));
    this.#uses.get(key, () => ({ times: 0 })).table =
      level === 'any'
        ? tableOfTree(inOrder(counted), inOrder(starts), positionOf)
        : tableOfSiblings(inOrder(counted), inOrder(starts), level);
  }
}
