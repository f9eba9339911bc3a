// Section 4.7.5 of Functions and Operators 3.1.

import BigNumber from 'bignumber.js';
import { digitsOfFloat } from '../../../serialize/float-digits.js';
import { grouped, inDigitsOf } from '../format-integer-goes-through-doubles/digits.js';
import type { Picture, Subpicture, Symbols } from './picture.js';

/** A double is multiplied as a double, and then counts as the shortest decimal that stands for it. */
function sizeOf(value: string | number, isFloat: boolean, factor: number): BigNumber {
  if (typeof value === 'string') return new BigNumber(value).times(factor).abs();
  const size = Math.abs(value * factor);
  return new BigNumber(isFloat ? digitsOfFloat(Math.fround(size)) : String(size));
}

function writeMantissa(size: BigNumber, part: Subpicture, symbols: Symbols): string {
  const [digits = '', decimals = ''] = size
    .decimalPlaces(part.mostFraction, BigNumber.ROUND_HALF_EVEN)
    .toFixed()
    .split('.');
  const whole = digits.replace(/^0$/, '').padStart(part.leastWhole, '0');
  const fraction = decimals.padEnd(part.leastFraction, '0');
  const zero = symbols['zero-digit'];
  const after = inDigitsOf(zero, fraction).map((digit, index) => (part.fractionGrouping.get(index) ?? '') + digit);
  return (
    grouped(inDigitsOf(zero, whole), part.wholeGrouping) + (fraction && symbols['decimal-separator']) + after.join('')
  );
}

function writeDigits(size: BigNumber, part: Subpicture, symbols: Symbols): string {
  if (!size.isFinite()) return symbols.infinity;
  if (!part.exponent) return writeMantissa(size, part, symbols);
  const power = size.isZero() ? 0 : (size.e as number) + 1 - part.exponent.wholeDigits;
  const digits = inDigitsOf(symbols['zero-digit'], String(Math.abs(power)).padStart(part.exponent.leastDigits, '0'));
  const exponent = symbols['exponent-separator'] + (power < 0 ? symbols['minus-sign'] : '') + digits.join('');
  return writeMantissa(size.shiftedBy(-power), part, symbols) + exponent;
}

/** A string is an integer or a decimal. */
export function formatted(value: string | number, isFloat: boolean, { symbols, positive, negative }: Picture): string {
  if (Number.isNaN(value)) return symbols.NaN;
  const isNegative = typeof value === 'string' ? value.startsWith('-') : value < 0 || Object.is(value, -0);
  const part = isNegative ? negative : positive;
  return part.prefix + writeDigits(sizeOf(value, isFloat, part.factor), part, symbols) + part.suffix;
}
