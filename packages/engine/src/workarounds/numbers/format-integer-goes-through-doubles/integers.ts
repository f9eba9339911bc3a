// One integer under one format token. xsl:number and the date formatters use it too.
import { type Grouping, parseDigitPattern, withDigits } from './digits.js';
import { SEQUENCES } from './sequences.js';
import { inOrdinalWords, inWords, ordinalSuffix } from './words.js';

export interface IntegerStyle {
  isOrdinal?: boolean;
  /** Takes the place of the token's own separators. */
  grouping?: Grouping | undefined;
}

const CASES = new Map<string, (text: string) => string>([
  ['w', (text) => text.toLowerCase()],
  ['W', (text) => text.toUpperCase()],
  ['Ww', (text) => text],
]);

/** A token that means nothing here, or cannot write the number, counts as "1". */
export function integerAs(value: bigint, token: string, { isOrdinal = false, grouping }: IntegerStyle = {}): string {
  if (value < 0n) return `-${integerAs(-value, token, { isOrdinal, grouping })}`;
  const inCase = CASES.get(token);
  if (inCase) return inCase(isOrdinal ? inOrdinalWords(value) : inWords(value));
  const counted = SEQUENCES.get(token)?.(value);
  if (counted !== undefined) return counted;
  const pattern = parseDigitPattern(token);
  if (!pattern) return integerAs(value, '1', { isOrdinal: isOrdinal && !SEQUENCES.has(token), grouping });
  const digits = withDigits(value, grouping ? { ...pattern, grouping } : pattern);
  // English endings do not suit the digits of another script.
  return isOrdinal && pattern.zero === '0' ? digits + ordinalSuffix(value) : digits;
}
