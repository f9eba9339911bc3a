// A group is an element with the name and the place of an ancestor of some record, such as one statement in a bank's file.
// A group that has no records is never envelope, or its content would appear in the results of the other groups.
import type { XmlName } from '@resultdoc/xml';
import type { Ancestor, ChildSpan, XmlRecord } from './record.js';

export const DOCUMENT_PLACE = 0;

export const expandedName = ({ uri, local }: XmlName): string => (uri === '' ? local : `{${uri}}${local}`);

/** Gives a number to each path from the root that leads to records. */
export class GroupPlaces {
  readonly #children: Array<Map<string, number>> = [new Map()];

  /** The place of the children with this expanded name, which are groups from now on. */
  add(parent: number, name: string): number {
    const children = this.#children[parent] as Map<string, number>;
    if (!children.has(name)) {
      children.set(name, this.#children.length);
      this.#children.push(new Map());
    }
    return children.get(name) as number;
  }

  /** Undefined if no child with this name is known to hold records. */
  find(parent: number | undefined, name: string): number | undefined {
    return parent === undefined ? undefined : this.#children[parent]?.get(name);
  }
}

interface Trimmed {
  ancestor: Ancestor;
  /** For each piece that was cut from `others`: where it ended, and how much had been cut by then. */
  cuts: Array<[end: number, total: number]>;
}

function movedSlot({ cuts }: Trimmed, slot: number): number {
  let [low, high] = [0, cuts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((cuts[middle] as [number, number])[0] <= slot) low = middle + 1;
    else high = middle;
  }
  return slot - (cuts[low - 1]?.[1] ?? 0);
}

/** An empty group may come before the first that has records. This takes those out, once the whole input is known. */
export class EnvelopeTrimmer {
  readonly #places: GroupPlaces;
  readonly #trimmed = new WeakMap<Ancestor, Trimmed>();

  constructor(places: GroupPlaces) {
    this.#places = places;
  }

  trim(record: XmlRecord): XmlRecord {
    const parent = this.#trim(record.parent);
    return { ...record, parent: parent.ancestor, slot: movedSlot(parent, record.slot) };
  }

  #trim(ancestor: Ancestor): Trimmed {
    let trimmed = this.#trimmed.get(ancestor);
    if (trimmed) return trimmed;
    const groups = ancestor.spans.filter(([name]) => this.#places.find(ancestor.place, name) !== undefined);
    const { others, cuts } = without(ancestor.others, groups);
    const parent = ancestor.parent && this.#trim(ancestor.parent);
    const slot = parent ? movedSlot(parent, ancestor.slot) : 0;
    trimmed = { ancestor: { ...ancestor, parent: parent?.ancestor, slot, others, spans: [] }, cuts };
    this.#trimmed.set(ancestor, trimmed);
    return trimmed;
  }
}

function without(text: string, spans: ChildSpan[]): { others: string; cuts: Trimmed['cuts'] } {
  const cuts: Trimmed['cuts'] = [];
  let others = '';
  let at = 0;
  for (const [, start, end] of spans) {
    others += text.slice(at, start);
    at = end;
    cuts.push([end, end - others.length]);
  }
  return { others: others + text.slice(at), cuts };
}
