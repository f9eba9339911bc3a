// The XPath that needs only the text of the nodes that its paths reach: comparisons, logic and tests of strings.
import { type Binary, type Call, type Expression, ungrouped } from '@resultdoc/xpath';
import { Fallback } from './fallback.js';
import type { Selection } from './selection.js';

/** Undefined for a path that cannot be followed as a record streams past. */
export type SelectionOf = (path: Expression) => Selection | undefined;

type Get<T> = () => T;

const DOUBLE = /^[ \t\r\n]*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[ \t\r\n]*$/;
/** A longer literal may be a number that no double is. */
const MOST_DIGITS = 15;
/** JavaScript does not order these by their code points. */
const SURROGATE = /[\ud800-\udfff]/;

type Compare = <T extends string | number>(a: T, b: T) => boolean;

const COMPARISONS: Array<[general: string, ofValues: string, compare: Compare]> = [
  ['=', 'eq', (a, b) => a === b],
  ['!=', 'ne', (a, b) => a !== b],
  ['<', 'lt', (a, b) => a < b],
  ['<=', 'le', (a, b) => a <= b],
  ['>', 'gt', (a, b) => a > b],
  ['>=', 'ge', (a, b) => a >= b],
];

const STRING_TESTS = new Map<string, (text: string, part: string) => boolean>([
  ['contains', (text, part) => text.includes(part)],
  ['starts-with', (text, part) => text.startsWith(part)],
  ['ends-with', (text, part) => text.endsWith(part)],
]);

const STRING_FUNCTIONS = new Map<string, (text: string) => string>([
  ['string', (text) => text],
  ['normalize-space', (text) => text.match(/[^ \t\r\n]+/g)?.join(' ') ?? ''],
  ['lower-case', (text) => text.toLowerCase()],
  ['upper-case', (text) => text.toUpperCase()],
]);

function fallBack(): never {
  throw new Fallback();
}

const toDouble = (text: string): number => (DOUBLE.test(text) ? Number(text) : fallBack());

const atMostOne = (values: string[]): string[] => (values.length > 1 ? fallBack() : values);

/** Undefined if there is nothing to change. */
const changed = <T, U>(get: Get<T> | undefined, change: (value: T) => U): Get<U> | undefined =>
  get && (() => change(get()));

/** The name of a standard function and the number of its arguments, such as `not#1`. */
const signatureOf = ({ name, args }: Call): string =>
  name.prefix === undefined && name.uri === undefined ? `${name.local}#${args.length}` : '';

/** Each method gives a function for the value of an expression, or undefined if that is not of its type or is too rich. */
export class Operators {
  readonly #selectionOf: SelectionOf;

  constructor(selectionOf: SelectionOf) {
    this.#selectionOf = selectionOf;
  }

  /** A number is not taken, as in a predicate it would be a position. */
  truth(given: Expression): Get<boolean> | undefined {
    const node = ungrouped(given);
    if (node.kind === 'binary') return this.#logic(node) ?? this.#comparison(node);
    if (node.kind !== 'call') return changed(this.#count(node), Boolean);
    const [first, second] = node.args as [Expression, Expression];
    const signature = signatureOf(node);
    if (signature === 'not#1') return changed(this.truth(first), (value) => !value);
    if (signature === 'exists#1') return changed(this.#count(first), (count) => count > 0);
    if (signature === 'empty#1') return changed(this.#count(first), (count) => count === 0);
    const test = signature.endsWith('#2') && STRING_TESTS.get(node.name.local);
    if (!test) return changed(this.#string(node), Boolean);
    const [text, part] = [this.#argument(first), this.#argument(second)];
    return text && part && (() => test(text(), part()));
  }

  #logic({ operator, left, right }: Binary): Get<boolean> | undefined {
    if (operator !== 'and' && operator !== 'or') return undefined;
    const [a, b] = [this.truth(left), this.truth(right)];
    return a && b && (operator === 'and' ? () => a() && b() : () => a() || b());
  }

  #comparison({ operator, left, right }: Binary): Get<boolean> | undefined {
    const [general, , compare] = COMPARISONS.find((names) => names.includes(operator)) ?? [];
    if (!compare) return undefined;
    const isGeneral = operator === general;
    const some = <T extends string | number>(a?: Get<T[]>, b?: Get<T[]>): Get<boolean> | undefined =>
      a &&
      b &&
      (() => {
        const [ones, others] = [a(), b()];
        return ones.some((one) => others.some((other) => compare(one, other)));
      });

    const numbers = [left, right].map((operand) => changed(this.#number(operand), (number) => [number]));
    if (numbers.some(Boolean)) {
      const converted = (operand: Expression): Get<number[]> | undefined =>
        isGeneral ? changed(this.#texts(operand), (texts) => texts.map(toDouble)) : undefined;
      return some(numbers[0] ?? converted(left), numbers[1] ?? converted(right));
    }
    const isOrdering = general !== '=' && general !== '!=';
    const checked = (texts: string[]): string[] => {
      if (isOrdering && texts.some((text) => SURROGATE.test(text))) fallBack();
      return isGeneral ? texts : atMostOne(texts);
    };
    return some(changed(this.#strings(left), checked), changed(this.#strings(right), checked));
  }

  #number(given: Expression): Get<number> | undefined {
    const node = ungrouped(given);
    if (node.kind === 'unary' && node.operator === '-') return changed(this.#number(node.operand), (value) => -value);
    if (node.kind === 'literal' && node.type !== 'string' && node.value.length <= MOST_DIGITS) {
      const value = Number(node.value);
      return () => value;
    }
    if (node.kind !== 'call') return undefined;
    const [first] = node.args as [Expression];
    const signature = signatureOf(node);
    if (signature === 'count#1') return this.#count(first);
    if (signature === 'string-length#1') return changed(this.#argument(first), (text) => [...text].length);
    if (signature !== 'number#1') return undefined;
    return changed(this.#argument(first), (text) =>
      DOUBLE.test(text) || text.includes('INF') ? toDouble(text) : Number.NaN,
    );
  }

  #string(given: Expression): Get<string> | undefined {
    const node = ungrouped(given);
    if (node.kind === 'literal' && node.type === 'string') return () => node.value;
    if (node.kind !== 'call' || !signatureOf(node).endsWith('#1')) return undefined;
    const change = STRING_FUNCTIONS.get(node.name.local);
    return change && changed(this.#argument(node.args[0] as Expression), change);
  }

  /** Strings, such as `('a', 'b')`, or the texts of nodes. */
  #strings(given: Expression): Get<string[]> | undefined {
    const node = ungrouped(given);
    if (node.kind !== 'sequence') return changed(this.#string(node), (text) => [text]) ?? this.#texts(node);
    const items = node.items.map((item) => this.#string(item));
    return items.every((item) => item !== undefined) ? () => items.map((item) => item()) : undefined;
  }

  /** What a function gets that takes one string. */
  #argument(node: Expression): Get<string> | undefined {
    return this.#string(node) ?? changed(this.#texts(node), (texts) => atMostOne(texts)[0] ?? '');
  }

  #texts(path: Expression): Get<string[]> | undefined {
    const selection = this.#selectionOf(ungrouped(path));
    if (!selection) return undefined;
    selection.needsText = true;
    return () => selection.values;
  }

  #count(path: Expression): Get<number> | undefined {
    const selection = this.#selectionOf(ungrouped(path));
    return selection && (() => selection.values.length);
  }
}
