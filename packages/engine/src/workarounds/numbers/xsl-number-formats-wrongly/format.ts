// The format of xsl:number, by section 12.4 of XSLT 3.0.
import { type IntegerStyle, integerAs } from '../format-integer-goes-through-doubles/integers.js';

/** Punctuation and tokens take turns. It begins and ends with punctuation, which may be empty. */
const partsOf = (format: string): string[] => format.split(/([\p{N}\p{L}]+)/u);

export const tokensOf = (format: string): string[] => partsOf(format).filter((_, index) => index % 2 === 1);

export const isListOfIntegers = (text: string): boolean => /^\s*(?:-?\d+(?:\s+|$))*$/.test(text);

/** A string is a value that is no number to count by, and is written as it is. */
export function numbersAs(numbers: Array<bigint | string>, format: string, style: IntegerStyle): string {
  const parts = partsOf(format);
  const tokens = tokensOf(format);
  const written = numbers.map((number, index) => {
    const at = Math.min(index, tokens.length - 1);
    const separator = at > 0 ? parts[at * 2] : '.';
    return (
      (index > 0 ? separator : '') + (typeof number === 'string' ? number : integerAs(number, tokens[at] ?? '1', style))
    );
  });
  return parts[0] + written.join('') + parts.at(-1);
}
