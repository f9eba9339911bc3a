import { type Box, inBox, itemsInEntry, unboxed } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import type { EngineMap, EngineNode, Item } from '../../saxon-types.js';
import { find, MANY_ITEMS, store } from '../loop-invariants/cache.js';
import { countOnAxis, nodesOnAxis } from '../position-tables/axes.js';
import { type Comparison, type Matches, Table } from './table.js';

/** A table costs about as much as two plain searches. */
const SEARCHES_BEFORE_TABLE = 2;

class Index {
  readonly items: readonly Item[];
  searches = 0;
  table: Table | undefined;
  /** The items of long lists of matches, as a few values may each match a large share. */
  readonly #lists = new WeakMap<readonly number[], Item[]>();

  constructor(items: readonly Item[]) {
    this.items = items;
  }

  find(values: Box): Matches | undefined {
    return this.table?.find(unboxed(values));
  }

  itemsOf(matches: Matches | undefined): readonly Item[] {
    if (!matches) return this.items;
    const { positions } = matches;
    const items = this.#lists.get(positions) ?? positions.map((position) => this.items[position] as Item);
    if (items.length >= MANY_ITEMS) this.#lists.set(positions, items);
    return items;
  }
}

const candidates = (index: Index | null, values: Box): readonly EngineNode[] =>
  (index?.itemsOf(index.find(values)) ?? []) as EngineNode[];

export const runtime = {
  /** Gives nothing when it is time to make the table. */
  Index(site: string, box: Box): Index | null {
    const items = unboxed(box);
    let index = find(site, [items]) as Index | undefined;
    if (!index) {
      index = new Index(items);
      if (items.length >= MANY_ITEMS) store(site, [items], index);
    }
    return index.searches++ === SEARCHES_BEFORE_TABLE ? null : index;
  },
  /** `keys` has a map for each item, or none at all if a key has failed. */
  IndexWithKeys(site: string, box: Box, keys: Box, comparison: Comparison): Index {
    const items = unboxed(box);
    // A key may call a function that uses the same site.
    const index = (find(site, [items]) as Index | undefined) ?? new Index(items);
    const atoms = (unboxed(keys) as EngineMap[]).map(itemsInEntry);
    if (atoms.length > 0) index.table = new Table(atoms, comparison);
    return index;
  },
  Indexed: (index: Index) => inBox(index.items),
  Candidates: (index: Index | null, values: Box) => inBox(candidates(index, values)),
  CandidatesByParent(index: Index, values: Box): EngineMap[] {
    const groups = new Map<unknown, EngineNode[]>();
    for (const node of candidates(index, values)) {
      if (!groups.has(node.parentNode)) groups.set(node.parentNode, []);
      groups.get(node.parentNode)?.push(node);
    }
    return [...groups.values()].map(inBox);
  },
  /** In the order of the axis, which for a reverse one is the nearest first. */
  CandidatesOnAxis(index: Index | null, values: Box, axis: string, node: EngineNode): EngineMap {
    const nodes = nodesOnAxis(axis, node, candidates(index, values));
    return inBox(axis.startsWith('preceding') ? nodes.reverse() : nodes);
  },
  /** Gives nothing if the table cannot tell. */
  CountOfMatches(index: Index | null, values: Box, axis: string, node: EngineNode): number | null {
    const matches = index?.find(values);
    return index && matches?.isExact ? countOnAxis(axis, node, index.itemsOf(matches) as EngineNode[]) : null;
  },
  /** They count from 1. A single 0 says that the table cannot tell. */
  PositionsOfMatches(index: Index | null, values: Box): number[] {
    const matches = index?.table?.hasOneKeyEach ? index.find(values) : undefined;
    return matches?.isExact ? matches.positions.map((position) => position + 1) : [0];
  },
} satisfies RuntimeFunctions;
