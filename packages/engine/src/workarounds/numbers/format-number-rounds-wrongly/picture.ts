// The picture of format-number(), by sections 4.7.3 and 4.7.4 of Functions and Operators 3.1.
import { ResultDocError } from '@resultdoc/core';
import { type Grouping, groupingOf } from '../format-integer-goes-through-doubles/digits.js';

/** By the attributes of xsl:decimal-format. */
export const DEFAULT_SYMBOLS = {
  'decimal-separator': '.',
  'grouping-separator': ',',
  'exponent-separator': 'e',
  'pattern-separator': ';',
  'minus-sign': '-',
  'zero-digit': '0',
  'per-mille': '‰',
  percent: '%',
  digit: '#',
  infinity: 'Infinity',
  NaN: 'NaN',
};

export type Symbols = typeof DEFAULT_SYMBOLS;

/** The half of a picture that is for one sign. */
export interface Subpicture {
  prefix: string;
  suffix: string;
  /** 100 for a percentage, and 1000 for per mille. */
  factor: number;
  wholeGrouping: Grouping;
  /** The separator that follows so many digits of the fraction. */
  fractionGrouping: Map<number, string>;
  leastWhole: number;
  leastFraction: number;
  mostFraction: number;
  /** Set if the number is written with an exponent. `wholeDigits` is how many the mantissa has before its point. */
  exponent: { leastDigits: number; wholeDigits: number } | undefined;
}

export interface Picture {
  symbols: Symbols;
  positive: Subpicture;
  negative: Subpicture;
}

/** The character of the default format that has the same job, or a space for one that has none. */
function roleOf(character: string, symbols: Symbols): string {
  const digit = (character.codePointAt(0) as number) - (symbols['zero-digit'].codePointAt(0) as number);
  if (digit >= 0 && digit <= 9) return '0';
  const names = [
    'decimal-separator',
    'grouping-separator',
    'exponent-separator',
    'digit',
    'percent',
    'per-mille',
  ] as const;
  const name = names.find((each) => symbols[each] === character);
  return name ? DEFAULT_SYMBOLS[name] : ' ';
}

const PARTS = /^([ e%‰]*)([#0,]*)(?:(\.)([#0,]*))?(?:e(0+))?([ e%‰]*)$/;

const count = (roles: string, wanted: string): number => [...roles].filter((role) => wanted.includes(role)).length;

function checkSubpicture(roles: string, whole: string, fraction: string, exponent: string): string | undefined {
  if (count(whole + fraction, '#0') === 0) return 'it has no digit';
  if (count(roles, '%‰') > (exponent ? 0 : 1))
    return 'it has more than one of a percent sign, a per-mille sign and an exponent';
  if (/,,|,\.|\.,/.test(`${whole}.${fraction}`)) return 'a grouping separator is out of place';
  if (/0.*#/.test(whole) || /#.*0/.test(fraction))
    return 'an optional digit is nearer to the point than a mandatory one';
  return undefined;
}

/** The least and the most digits, which the standard adjusts so that there is always one. */
function sizesOf(
  whole: string,
  fraction: string,
  hasExponent: boolean,
  isXslt1: boolean,
): Pick<Subpicture, 'leastWhole' | 'leastFraction' | 'mostFraction'> {
  const sizes = {
    leastWhole: count(whole, '0'),
    leastFraction: count(fraction, '0'),
    mostFraction: count(fraction, '#0'),
  };
  if (sizes.leastWhole > 0) return sizes;
  if (sizes.mostFraction === 0 && hasExponent) Object.assign(sizes, { leastFraction: 1, mostFraction: 1 });
  // In XSLT 1.0, as in xsltproc, #.## gives 5 and 0.5.
  const needsZero = hasExponent || (isXslt1 && sizes.leastFraction === 0);
  if (sizes.mostFraction === 0 || (needsZero && whole.includes('#'))) sizes.leastWhole = 1;
  else sizes.leastFraction ||= 1;
  return sizes;
}

function parseSubpicture(
  text: string,
  symbols: Symbols,
  isXslt1: boolean,
  refuse: (fault: string) => never,
): Subpicture {
  const characters = [...text];
  const roles = characters.map((character) => roleOf(character, symbols)).join('');
  const [, before = '', whole = '', , fraction = '', exponent = '', after = ''] =
    PARTS.exec(roles) ?? refuse('its digits and separators do not make one number');
  const fault = checkSubpicture(roles, whole, fraction, exponent);
  if (fault) refuse(fault);
  const separator = symbols['grouping-separator'];
  const separatorsIn = (part: string[]): Map<number, string> =>
    new Map(
      part.flatMap((role, index) => (role === ',' ? [[count(part.slice(0, index).join(''), '#0'), separator]] : [])),
    );
  return {
    prefix: characters.slice(0, before.length).join(''),
    suffix: characters.slice(characters.length - after.length).join(''),
    factor: 100 ** count(roles, '%') * 1000 ** count(roles, '‰'),
    wholeGrouping: groupingOf(separatorsIn([...whole].reverse()), count(whole, '#0')),
    fractionGrouping: separatorsIn([...fraction]),
    ...sizesOf(whole, fraction, exponent !== '', isXslt1),
    exponent: exponent ? { leastDigits: exponent.length, wholeDigits: count(whole, '0') } : undefined,
  };
}

export function parsePicture(text: string, symbols: Symbols, isXslt1: boolean): Picture {
  function refuse(fault: string): never {
    throw new ResultDocError('FODF1310', `format-number() cannot use the picture "${text}": ${fault}`);
  }
  const [first = '', second, third] = text.split(symbols['pattern-separator']);
  if (third !== undefined) refuse('it has more than two parts');
  const positive = parseSubpicture(first, symbols, isXslt1, refuse);
  const negative =
    second === undefined
      ? { ...positive, prefix: symbols['minus-sign'] + positive.prefix }
      : parseSubpicture(second, symbols, isXslt1, refuse);
  return { symbols, positive, negative };
}
