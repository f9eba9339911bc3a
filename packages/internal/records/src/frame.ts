// Puts records back inside their ancestors.
import { type PartFrame, ResultDocError } from '@resultdoc/core';
import type { Ancestor, XmlRecord } from './record.js';

/** An ancestor, and where among its other children the way to a record leads on. */
interface Step {
  ancestor: Ancestor;
  slot: number;
}

const declarationOf = (version: string): string => `<?xml version="${version}" encoding="UTF-8"?>`;

const enter = (steps: Step[]): string =>
  steps.map(({ ancestor, slot }) => ancestor.start + ancestor.others.slice(0, slot)).join('');

const leave = (steps: Step[]): string =>
  steps
    .map(({ ancestor, slot }) => ancestor.others.slice(slot) + ancestor.end)
    .reverse()
    .join('');

/** Whether two ancestors can be written as one. */
const isAlike = (earlier: Step | undefined, later: Step | undefined): boolean =>
  earlier !== undefined &&
  earlier.ancestor.start === later?.ancestor.start &&
  earlier.ancestor.others === later.ancestor.others &&
  earlier.slot <= later.slot;

const nameOf = ({ ancestor }: Step): string => /[^\s<>]+/.exec(ancestor.start)?.[0] ?? '';

/** The markup around a record. */
export class Frame implements PartFrame {
  readonly #parent: Ancestor;
  readonly #slot: number;
  readonly #version: string;
  readonly #isWrapped: boolean;
  readonly #gap: string;

  /** `isWrapped` puts `<documents>` around it all, so that records of several documents can stand together. */
  constructor({ parent, slot, version }: XmlRecord, isWrapped: boolean, gap = '\n') {
    this.#parent = parent;
    this.#slot = slot;
    this.#version = version;
    this.#isWrapped = isWrapped;
    this.#gap = gap;
  }

  lead(previous: PartFrame | undefined, depth?: number): string {
    if (!previous) {
      const wrapper = this.#isWrapped ? '<documents>\n' : '';
      return declarationOf(this.#version) + this.#gap + wrapper + enter(this.#steps());
    }
    if (!(#parent in previous) || previous.#version !== this.#version || previous.#isWrapped !== this.#isWrapped)
      throw new ResultDocError('XTDE1490', 'this record is from another kind of document than the one before');
    if (previous.#parent === this.#parent) return this.#parent.others.slice(previous.#slot, this.#slot);
    const [from, to] = [previous.#steps(), this.#steps()];
    const shared = this.#sharedSteps(from, to, depth);
    const [last, next] = [from[shared - 1], to[shared - 1]];
    const between = last && next ? next.ancestor.others.slice(last.slot, next.slot) : '';
    return leave(from.slice(shared)) + between + enter(to.slice(shared));
  }

  end(): string {
    return leave(this.#steps()) + (this.#isWrapped ? '</documents>\n' : '');
  }

  ancestorNames(): string[] {
    return this.#steps().slice(1).map(nameOf);
  }

  /** From the document to the record's parent. */
  #steps(): Step[] {
    const steps: Step[] = [];
    let slot = this.#slot;
    for (let ancestor: Ancestor | undefined = this.#parent; ancestor; ancestor = ancestor.parent) {
      steps.push({ ancestor, slot });
      slot = ancestor.slot;
    }
    return steps.reverse();
  }

  /** The first step is the document. */
  #sharedSteps(from: Step[], to: Step[], depth = this.#isWrapped ? -1 : 1): number {
    let shared = 0;
    while (shared < to.length && from[shared]?.ancestor === to[shared]?.ancestor) shared++;
    for (; shared <= depth; shared++) {
      if (shared === 0 || isAlike(from[shared], to[shared])) continue;
      const reason =
        shared === 1
          ? 'the inputs differ in their root element or its envelope. Put {stem()} in the name to keep them apart, or use `multiDocument` to put <documents> around them'
          : `\`mergeAt\` asks for one <${nameOf((to[shared] ?? from[shared]) as Step)}>, but they differ in their attributes or their envelope`;
      throw new ResultDocError('XTDE1490', reason);
    }
    return shared;
  }
}

/** A record as an element that needs no ancestors. */
export function standingAlone({ name, text, inherited }: XmlRecord): string {
  if (inherited === '') return text;
  const nameEnd = text.indexOf('<') + 1 + name.length;
  return text.slice(0, nameEnd) + inherited + text.slice(nameEnd);
}

/** A record as a document of its own. */
export function recordDocument(record: XmlRecord): string {
  return `${declarationOf(record.version)}\n${standingAlone(record)}`;
}

/** The target of an instruction that shows which element of a document is its record. No input can know it. */
export const MARKER = `record-${Math.random().toString(36).slice(2)}${Math.random().toString(36).slice(2)}`;

/** The text of a record, with that instruction right before its start tag. */
export const marked = (text: string): string => text.replace('<', `<?${MARKER}?><`);

/** A record as a document, inside its ancestors. `gap` follows the XML declaration. */
export function documentAround(record: XmlRecord, gap: string, text = record.text): string {
  const frame = new Frame(record, false, gap);
  return frame.lead(undefined) + text + frame.end();
}
