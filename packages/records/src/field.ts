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

/** Collects the first value that a path such as a/b/@c reaches. */
export class Field implements Collector {
  value: string | undefined;
  readonly #up: number;
  readonly #steps: NameTest[];
  readonly #attribute: NameTest | undefined;
  /** How many steps the open elements match. */
  #matched = 0;
  #collecting = false;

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

  begin(record: XmlElement, ancestors: readonly XmlElement[]): void {
    this.value = undefined;
    this.#matched = 0;
    this.#collecting = false;
    const element = this.#up === 0 ? record : ancestors.at(-this.#up);
    if (element && this.#steps.length === 0) this.#reach(element);
  }

  open(element: XmlElement, depth: number): void {
    if (
      this.value !== undefined ||
      depth !== this.#matched + 1 ||
      !this.#steps[this.#matched]?.(element, element.scope)
    )
      return;
    if (++this.#matched === this.#steps.length) this.#reach(element);
  }

  close(depth: number): void {
    if (depth !== this.#matched) return;
    this.#matched--;
    this.#collecting = false;
  }

  text(text: string): void {
    if (this.#collecting) this.value += text;
  }

  #reach({ attributes, scope }: XmlElement): void {
    const test = this.#attribute;
    this.#collecting = !test;
    if (!test) this.value = '';
    else {
      // @id means id rather than xml:id, when there are both.
      const found = attributes.filter((attribute) => test(attribute, scope));
      this.value = (found.find(({ uri }) => uri === '') ?? found[0])?.value;
    }
  }
}
