import type { XmlElement } from '@resultdoc/xml';
import { DOCUMENT_GROUP, type GroupPaths } from './groups.js';

/** The children of an element that hold no records, by expanded name. Text is counted as "text()". */
export type Tally = Map<string, { written: string; count: number }>;

/** An input with endless names must not fill the memory. */
const MOST_NAMES = 1000;
const NAMES_SHOWN = 10;

export function addTo(tally: Tally, name: string, written: string, count: number): void {
  const known = tally.get(name);
  if (known) known.count += count;
  else if (tally.size < MOST_NAMES) tally.set(name, { written, count });
}

export interface OutsideRecords {
  /** Some names of what belongs to the envelope. */
  envelope: string[];
  /** The names of the groups that had no records, and how many of each there were. */
  emptyGroups: Array<[name: string, count: number]>;
}

/** Counts what lies beside the records and their ancestors. Only the end of the input shows which of it is groups. */
export class LeftOut {
  readonly #byGroup = new Map<number, Tally>();

  add(groupId: number, children: Tally): void {
    const tally = this.#byGroup.get(groupId) ?? new Map();
    this.#byGroup.set(groupId, tally);
    for (const [name, { written, count }] of children) addTo(tally, name, written, count);
  }

  /** `open` has the children of the ancestors that have not ended. */
  sorted(groups: GroupPaths, open: ReadonlyArray<readonly [place: number, children: Tally]>): OutsideRecords {
    const envelope = new Set<string>();
    const emptyGroups: OutsideRecords['emptyGroups'] = [];
    for (const [groupId, tally] of [...this.#byGroup, ...open]) {
      for (const [name, { written, count }] of tally) {
        if (groups.find(groupId, name) !== undefined) emptyGroups.push([written, count]);
        else if (groupId !== DOCUMENT_GROUP) envelope.add(written);
      }
    }
    return { envelope: [...envelope].slice(0, NAMES_SHOWN), emptyGroups };
  }
}

/** The local names of some elements, and of their attributes. */
export class Names {
  readonly #elements = new Set<string>();
  readonly #attributes = new Set<string>();

  add({ local, attributes }: XmlElement): void {
    if (this.#elements.size < MOST_NAMES) this.#elements.add(local);
    if (this.#attributes.size < MOST_NAMES) for (const attribute of attributes) this.#attributes.add(attribute.local);
  }

  /** In order, with `@` before that of an attribute. */
  get all(): string[] {
    return [...this.#elements, ...Array.from(this.#attributes, (local) => `@${local}`)].sort();
  }
}
