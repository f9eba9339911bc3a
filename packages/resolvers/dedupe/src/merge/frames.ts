// What a merged document has once, around the parts that its results give.
import { type PartFrame, ResultDocError } from '@resultdoc/core';

export interface Part {
  text: string;
  frame: PartFrame;
  /** For a record: how many of its ancestors are written once. */
  depth?: number | undefined;
  /** The settings that it has followed. */
  follows?: { at?: boolean; header?: boolean };
  /** Set if it adds nothing, and so need not have what the others share. */
  isEmpty?: boolean;
  /** What to ask the user if every result of the name gives the same `sign`, and one of them is `telling`. */
  suspicion?: { sign: string; isTelling: boolean; advice: string } | undefined;
}

export function fixedFrame(start: string, separator: string, end: string): PartFrame {
  return { lead: (previous) => (previous ? separator : start), end: () => end };
}

export const cannotMerge = (why: string): ResultDocError => new ResultDocError('XTDE1490', why);

const SHOWN = 60;

export const shown = (text: string, from = 0): string =>
  JSON.stringify(`${from > 0 ? '…' : ''}${text.slice(from, from + SHOWN)}${text.length > from + SHOWN ? '…' : ''}`);

export function difference(here: string, before: string): string {
  let same = 0;
  while (same < here.length && here[same] === before[same]) same++;
  const from = Math.max(0, same - SHOWN / 2);
  return `${shown(here, from)} here, and ${shown(before, from)} before`;
}

interface Surroundings {
  start: string;
  end: string;
  /** What the results of one name must have in common. */
  shared: string;
  /** What the next result is to begin with. */
  gap: string;
}

/** What is kept once. `explain` says how it differs from that of the result before. */
export class SharedFrame implements PartFrame {
  readonly #own: Surroundings;
  readonly #explain: typeof difference;

  constructor(own: Surroundings, explain: typeof difference) {
    // A copy, as a slice would keep all of its result in memory.
    this.#own = structuredClone(own);
    this.#explain = explain;
  }

  lead(previous: PartFrame | undefined): string {
    if (!previous) return this.#own.start;
    const earlier = #own in previous ? previous.#own : undefined;
    if (earlier?.shared === this.#own.shared) return earlier.gap;
    throw cannotMerge(this.#explain(this.#own.shared, earlier?.shared ?? 'another'));
  }

  end(): string {
    return this.#own.end;
  }
}
