import type { XmlElement } from '@resultdoc/xml';
import { NAME_TEST, type NameTest, nameTest, type Prefixes } from './name-test.js';

/** Collects one value from each record as it streams past: the first that a path such as a/b/@c reaches. */
export class Field {
  value: string | undefined;
  readonly #up: number;
  readonly #steps: NameTest[];
  readonly #attribute: NameTest | undefined;
  readonly #wanted: string | undefined;
  /** How many steps the open elements match. */
  #matched = 0;
  #collecting = false;

  /** With `wanted`, any other value is passed over. */
  static parse(path: string, prefixes: Prefixes, wanted?: string): Field | undefined {
    const shape = new RegExp(String.raw`^(?:\.|(?:\.\./)+@${NAME_TEST}|(?:${NAME_TEST}/)*@?${NAME_TEST})$`, 'u');
    if (!shape.test(path)) return undefined;
    return new Field(path.match(new RegExp(String.raw`@?${NAME_TEST}|\.\.`, 'gu')) ?? [], prefixes, wanted);
  }

  private constructor(tokens: string[], prefixes: Prefixes, wanted: string | undefined) {
    this.#wanted = wanted;
    const last = tokens.at(-1);
    this.#attribute = last?.startsWith('@') ? nameTest(last.slice(1), prefixes) : undefined;
    this.#up = tokens.filter((token) => token === '..').length;
    this.#steps = tokens.filter((token) => !/^[.@]/.test(token)).map((token) => nameTest(token, prefixes));
  }

  /** Whether the value may lie below the record's own start tag. */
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

  /** `depth` is 1 for a child of the record. */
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
    if (this.#collecting && !this.#isWanted(this.value)) this.value = undefined;
    this.#collecting = false;
  }

  text(text: string): void {
    if (this.#collecting) this.value += text;
  }

  #isWanted(value: string | undefined): boolean {
    return this.#wanted === undefined || value === this.#wanted;
  }

  #reach({ attributes, scope }: XmlElement): void {
    const test = this.#attribute;
    this.#collecting = !test;
    if (!test) this.value = '';
    else {
      // @id means id rather than xml:id, when there are both.
      const found = attributes.filter((attribute) => test(attribute, scope) && this.#isWanted(attribute.value));
      this.value = (found.find(({ uri }) => uri === '') ?? found[0])?.value;
    }
  }
}
