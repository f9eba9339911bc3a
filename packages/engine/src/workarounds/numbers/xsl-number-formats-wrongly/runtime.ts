import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import type { Grouping } from '../format-integer-goes-through-doubles/digits.js';
import { isListOfIntegers, numbersAs } from './format.js';

const wordsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

function invalid(attribute: string, value: string): ResultDocError {
  return new ResultDocError('XTDE0030', `xsl:number cannot have ${attribute}="${value}"`);
}

function groupingBy(separator: string, size: string): Grouping | undefined {
  if (!/^\s*(?:[+-]?\d+)?\s*$/.test(size)) throw invalid('grouping-size', size);
  return separator && Number(size) > 0
    ? (position) => (position % Number(size) === 0 ? separator : undefined)
    : undefined;
}

/** `values` has spaces between its numbers. The rest are attributes, and are empty where they are missing. */
function numbering(values: string, isCompatible: boolean, ...attributes: string[]): string {
  const [format = '', startAt = '', ordinal = '', separator = '', size = '', lang = ''] = attributes;
  if (!isListOfIntegers(startAt)) throw invalid('start-at', startAt);
  if (!/^\s*(?:[a-z]{1,8}(?:-[a-z\d]{1,8})*)?\s*$/i.test(lang)) throw invalid('lang', lang);
  const starts = wordsOf(startAt).map(BigInt);
  const numbers = wordsOf(values).map((value, index) => {
    if (/^\d+$/.test(value)) {
      const number = BigInt(value) + (starts[index] ?? starts.at(-1) ?? 1n) - 1n;
      return number < 0n ? String(number) : number;
    }
    if (isCompatible) return 'NaN';
    throw new ResultDocError(
      'XTDE0980',
      `The value of xsl:number must be a number that is not negative, but is ${value}`,
    );
  });
  const isOrdinal = !/^\s*(?:no|false|0)?\s*$/.test(ordinal);
  return numbersAs(numbers, format, { isOrdinal, grouping: groupingBy(separator, size) });
}

export const runtime = {
  Numbering: (...args: Parameters<typeof numbering>) => insideEngine(() => numbering(...args)),
} satisfies RuntimeFunctions;
