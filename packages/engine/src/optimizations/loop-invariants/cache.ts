// The values that are kept. Each is stored under the first item of its anchor, and so goes when that item's tree does.
import { currentHost } from '../../run/host.js';
import { type Box, unboxed } from '../../run/items.js';
import { nextNode } from '../../run/trees/document-order.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import type { EngineNode, Item } from '../../saxon-types.js';

/** The start of the name of a site whose values may outlive a transformation. */
export const FOR_THE_JOB = 'j';

/** With less than this, the plain code is about as quick, and there would be too much to keep. */
export const MANY_ITEMS = 8;
const MANY_NODES = 64;

interface Entry {
  /** The anchor, and then the local variables. */
  inputs: Item[][];
  value: unknown;
}

function hasManyNodes(item: Item): boolean {
  const top = item as EngineNode;
  let node = top.firstChild;
  for (let count = 1; node && count < MANY_NODES; count++) node = nextNode(node, top);
  return Boolean(node);
}

type Cache = WeakMap<Item, Map<string, Entry>>;

/** One for each transformation, and one for each job. */
const caches = new WeakMap<object, Cache>();

function cacheFor(site: string): Cache {
  const host = currentHost();
  const owner = site.startsWith(FOR_THE_JOB) ? host.shared : host;
  let cache = caches.get(owner);
  if (!cache) {
    cache = new WeakMap();
    caches.set(owner, cache);
  }
  return cache;
}

function areSame(a: readonly Item[], b: readonly Item[] = []): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

export function find(site: string, inputs: Item[][]): unknown {
  const entry = cacheFor(site)
    .get(inputs[0]?.[0] as Item)
    ?.get(site);
  if (!entry || !inputs.every((items, index) => areSame(items, entry.inputs[index]))) return undefined;
  entry.inputs = inputs;
  return entry.value;
}

/** The anchor must not be empty. */
export function store(site: string, inputs: Item[][], value: unknown): void {
  const cache = cacheFor(site);
  const first = inputs[0]?.[0] as Item;
  cache.set(first, (cache.get(first) ?? new Map()).set(site, { inputs, value }));
}

export const runtime = {
  Kept: (site: string, ...inputs: Box[]) => find(site, inputs.map(unboxed)) ?? null,
  Keep(site: string, value: Box, anchor: Box, ...variables: Box[]): Box {
    const items = unboxed(anchor);
    if (items.length >= MANY_ITEMS || items.some(hasManyNodes)) store(site, [items, ...variables.map(unboxed)], value);
    return value;
  },
} satisfies RuntimeFunctions;
