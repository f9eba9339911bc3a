// Decimal digits of any script, with separators between them.

/** Gives the separator that has so many digits to its right. */
export type Grouping = (position: number) => string | undefined;

/** Separators that stand at even distances in a picture of `width` digits go on to the left of it. */
export function groupingOf(separators: ReadonlyMap<number, string>, width: number): Grouping {
  const size = Math.min(...separators.keys());
  const separator = separators.get(size);
  const isRegular =
    [...separators].every(([position, each]) => position % size === 0 && each === separator) &&
    Array.from({ length: Math.ceil(width / size) - 1 }, (_, index) => (index + 1) * size).every((at) =>
      separators.has(at),
    );
  return (position) => (isRegular && position % size === 0 ? separator : separators.get(position));
}

export const grouped = (digits: string[], grouping: Grouping): string =>
  digits.map((digit, index) => ((index > 0 && grouping(digits.length - index)) || '') + digit).join('');

/** Each of ASCII's digits, as one of the family that begins with `zero`. */
export const inDigitsOf = (zero: string, digits: string): string[] =>
  [...digits].map((digit) => String.fromCodePoint((zero.codePointAt(0) as number) + Number(digit)));

export const isDigit = (character: string): boolean => /^\p{Nd}$/u.test(character);

/** Unicode has each family as a run of ten, though some runs follow one another. */
function zeroOf(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let start = code;
  while (isDigit(String.fromCodePoint(start - 1))) start--;
  return String.fromCodePoint(code - ((code - start) % 10));
}

export interface DigitPattern {
  zero: string;
  /** How many digits are mandatory, and how many there are with the optional ones. */
  least: number;
  width: number;
  grouping: Grouping;
}

const DIGIT_PATTERN = /^(?:#[^\p{N}\p{L}#]?)*\p{Nd}+(?:[^\p{N}\p{L}#]\p{Nd}+)*$/u;

/** A pattern such as #,##0. Undefined if it breaks a rule of section 4.6.1 of Functions and Operators 3.1. */
export function parseDigitPattern(token: string): DigitPattern | undefined {
  const characters = [...token].reverse();
  const [zero, another] = new Set(characters.filter(isDigit).map(zeroOf));
  if (!zero || another || !DIGIT_PATTERN.test(token)) return undefined;
  const separators = new Map<number, string>();
  let width = 0;
  for (const character of characters) {
    if (character === '#' || isDigit(character)) width++;
    else separators.set(width, character);
  }
  return { zero, least: characters.filter(isDigit).length, width, grouping: groupingOf(separators, width) };
}

export const withDigits = (size: bigint, { zero, least, grouping }: DigitPattern): string =>
  grouped(inDigitsOf(zero, String(size).padStart(least, '0')), grouping);
