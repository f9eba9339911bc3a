import { Memo } from '../../memo.js';
import { nextNode } from '../../run/trees/document-order.js';
import type { EngineNode } from '../../saxon-types.js';

/** A table costs about as much as two of the engine's own counts, so it is made only for what is asked for often. */
const COUNTS_BEFORE_TABLE = 4;

/** The positions, in document order, of the nodes that the patterns `count` and `from` match. Both lists are sorted. */
interface Table {
  counted: number[];
  starts: number[];
}

/** How many numbers of a sorted list are at most `limit`. */
function countUpTo(sorted: number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as number) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What xsl:number has counted in one tree. A `key` stands for an instruction, with the values that its patterns read. */
export class Counts {
  readonly #root: EngineNode;
  readonly #uses = new Memo<{ times: number; table?: Table }>();
  readonly #nodeNumbers = new Map<object, number>();
  #positions: Map<EngineNode, number> | undefined;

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

  /** The number of a node, or else who is to find it. */
  of(node: EngineNode, key: string): number | 'engine' | 'table' {
    const use = this.#uses.get(key, () => ({ times: 0 }));
    if (!use.table) return ++use.times === COUNTS_BEFORE_TABLE ? 'table' : 'engine';
    const { counted, starts } = use.table;
    const position = this.#positionOf(node) as number;
    const start = starts[countUpTo(starts, position) - 1] ?? 0;
    return countUpTo(counted, position) - countUpTo(counted, start - 1);
  }

  /** The lists may have repeats, attributes and nodes of other trees. */
  addTable(key: string, counted: EngineNode[], starts: EngineNode[]): void {
    const positionsOf = (nodes: EngineNode[]): number[] =>
      [...new Set(nodes)].flatMap((node) => this.#positionOf(node) ?? []).sort((a, b) => a - b);
    this.#uses.get(key, () => ({ times: 0 })).table = { counted: positionsOf(counted), starts: positionsOf(starts) };
  }

  #positionOf(wanted: EngineNode): number | undefined {
    if (!this.#positions) {
      this.#positions = new Map();
      for (let node: EngineNode | null = this.#root; node; node = nextNode(node, this.#root))
        this.#positions.set(node, this.#positions.size);
    }
    return this.#positions.get(wanted);
  }
}
