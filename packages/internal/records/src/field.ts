import type { XmlElement } from '@resultdoc/xml';
import { type Expression, stepsOf } from '@resultdoc/xpath';
import { type NameTest, type Prefixes, testOfStep } from './name-test.js';

/** Whether it does not begin at the root, and has no `//`. */
const isRelative = (path: Expression): boolean =>
  path.kind !== 'path' || (path.operator === '/' && path.left !== undefined && isRelative(path.left));

export const isParent = (step: Expression): boolean =>
  step.kind === 'step' && step.axis === 'parent' && step.test.kind === 'kind-test' && step.test.of === 'node';

/** Makes one value of each record, as that streams past. */
export interface Collector {
  /** To be read when the record has ended. */
  readonly value: string | undefined;
  /** If not, it is told only that a record begins. */
  readonly looksInside: boolean;
  begin(record: XmlElement, ancestors: readonly XmlElement[]): void;
  /** `depth` is 1 for a child of the record. */
  open(element: XmlElement, depth: number): void;
  close(depth: number): void;
  text(text: string): void;
}

/** An element on the way to a value, and the first value that each kind of its children has led to. */
interface Frame {
  /** Whether it has a prefix, although its step has none. It then yields to a sibling that has no prefix. */
  yields: boolean;
  value: string | undefined;
  ofYielding: string | undefined;
  /** Whether a child that does not yield has matched. */
  hasExactChild: boolean;
}

const newFrame = (yields: boolean): Frame => ({
  yields,
  value: undefined,
  ofYielding: undefined,
  hasExactChild: false,
});

const valueIn = ({ value, ofYielding, hasExactChild }: Frame): string | undefined =>
  hasExactChild ? value : (value ?? ofYielding);

/** Collects the first value that a path such as a/b/@c reaches. */
export class Field implements Collector {
  readonly #up: number;
  readonly #steps: NameTest[];
  readonly #attribute: NameTest | undefined;
  /** A frame for the record, and one for each open element that matches the next step. */
  #frames: Frame[] = [];

  /** Undefined if the expression is not such a path. */
  static of(path: Expression, prefixes: Prefixes): Field | undefined {
    if (path.kind === 'context-item') return new Field(0, [], undefined);
    if (!isRelative(path)) return undefined;
    const steps = stepsOf(path);
    const attribute = testOfStep(steps.at(-1), 'attribute', prefixes);
    const before = attribute ? steps.slice(0, -1) : steps;
    if (attribute && before.every(isParent)) return new Field(before.length, [], attribute);
    const tests = before.map((step) => testOfStep(step, 'child', prefixes));
    return tests.every((test) => test !== undefined) ? new Field(0, tests, attribute) : undefined;
  }

  private constructor(up: number, steps: NameTest[], attribute: NameTest | undefined) {
    this.#up = up;
    this.#steps = steps;
    this.#attribute = attribute;
  }

  get looksInside(): boolean {
    return this.#steps.length > 0 || !this.#attribute;
  }

  get value(): string | undefined {
    return valueIn(this.#frames[0] as Frame);
  }

  begin(record: XmlElement, ancestors: readonly XmlElement[]): void {
    const frame = newFrame(false);
    const element = this.#up === 0 ? record : ancestors.at(-this.#up);
    this.#frames = [frame];
    if (element && this.#steps.length === 0) frame.value = this.#reach(element);
  }

  open(element: XmlElement, depth: number): void {
    const parent = this.#frames[depth - 1];
    const test = this.#steps[depth - 1];
    if (!parent || parent.value !== undefined || !test?.(element, element.scope)) return;
    const frame = newFrame(test.yields(element));
    if (depth === this.#steps.length) frame.value = this.#reach(element);
    this.#frames.push(frame);
  }

  close(depth: number): void {
    if (depth === 0 || depth !== this.#frames.length - 1) return;
    const frame = this.#frames.pop() as Frame;
    const parent = this.#frames[depth - 1] as Frame;
    if (frame.yields) parent.ofYielding ??= valueIn(frame);
    else Object.assign(parent, { value: valueIn(frame), hasExactChild: true });
  }

  text(text: string): void {
    const last = this.#frames[this.#steps.length];
    if (last && !this.#attribute) last.value += text;
  }

  /** The value of the attribute, or else the start of the element's text. */
  #reach({ attributes, scope }: XmlElement): string | undefined {
    const test = this.#attribute;
    if (!test) return '';
    const found = attributes.filter((attribute) => test(attribute, scope));
    return (found.find((attribute) => !test.yields(attribute)) ?? found[0])?.value;
  }
}
