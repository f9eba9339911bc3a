// Takes out of a record's envelope what only the whole input shows not to belong there, or what its document is not to have.
import { type GroupPaths, localIn } from './groups.js';
import type { Ancestor, ChildSpan, XmlRecord } from './record.js';

type Range = [start: number, end: number];

/** A part of the envelope, laid out as records are that have none. */
export interface Header {
  /** The local names of the children that stay. `*` is all but text. */
  names: readonly string[];
  /** What follows each tag and record. */
  gap: string;
}

interface Trimmed {
  ancestor: Ancestor;
  /** The pieces of `others` that stay, each with how much stays before it. */
  kept: Array<[start: number, end: number, before: number]>;
}

function movedSlot({ kept }: Trimmed, slot: number): number {
  let [low, high] = [0, kept.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((kept[middle]?.[0] as number) < slot) low = middle + 1;
    else high = middle;
  }
  const [start = 0, end = 0, before = 0] = kept[low - 1] ?? [];
  return before + Math.min(slot, end) - start;
}

/** Markup with no white space around it. */
const bare = (markup: string): string => markup.slice(Math.max(0, markup.indexOf('<')), markup.lastIndexOf('>') + 1);

/** An empty group may come before the first that has records, so it is known to be one only later. */
export class EnvelopeTrimmer {
  readonly #groups: GroupPaths;
  readonly #header: Header | undefined;
  readonly #trimmed = new WeakMap<Ancestor, Trimmed>();

  /** With no `header`, all of the envelope stays. */
  constructor(groups: GroupPaths, header?: Header) {
    this.#groups = groups;
    this.#header = header;
  }

  trim(record: XmlRecord): XmlRecord {
    const parent = this.#trim(record.parent);
    return {
      ...record,
      parent: parent.ancestor,
      slot: movedSlot(parent, record.slot),
      text: this.#laidOut(record.text),
    };
  }

  #trim(ancestor: Ancestor): Trimmed {
    let trimmed = this.#trimmed.get(ancestor);
    if (trimmed) return trimmed;
    let others = '';
    const kept = this.#keptOf(ancestor).map(([start, end]): Trimmed['kept'][number] => {
      const before = others.length;
      others += ancestor.others.slice(start, end);
      return [start, end, before];
    });
    const parent = ancestor.parent && this.#trim(ancestor.parent);
    const slot = parent ? movedSlot(parent, ancestor.slot) : 0;
    const [start, end] = [this.#laidOut(ancestor.start), this.#laidOut(ancestor.end)];
    trimmed = { ancestor: { ...ancestor, parent: parent?.ancestor, slot, start, end, others, spans: [] }, kept };
    this.#trimmed.set(ancestor, trimmed);
    return trimmed;
  }

  #keptOf({ groupId, spans, others }: Ancestor): Range[] {
    const isGroup = ([name]: ChildSpan): boolean => this.#groups.find(groupId, name) !== undefined;
    const names = this.#header?.names;
    if (names) {
      const wanted = spans.filter(
        (span) => !isGroup(span) && (names.includes('*') || names.includes(localIn(span[0]))),
      );
      return wanted.map(([, start, end]) => [others.indexOf('<', start), end]);
    }
    const groups = spans.filter(isGroup);
    return [0, ...groups.map(([, , end]) => end)].map((start, index) => [start, groups[index]?.[1] ?? others.length]);
  }

  #laidOut(markup: string): string {
    return this.#header && markup !== '' ? bare(markup) + this.#header.gap : markup;
  }
}
