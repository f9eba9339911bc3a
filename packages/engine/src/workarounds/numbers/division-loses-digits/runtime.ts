import BigNumber from 'bignumber.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';

const PLACES = 18;

const Quotient = BigNumber.clone({ DECIMAL_PLACES: 0, ROUNDING_MODE: BigNumber.ROUND_HALF_DOWN });

function divide(dividend: string, divisor: string): string {
  const [a, b] = [new Quotient(dividend), new Quotient(divisor)];
  const places = PLACES + Math.max(0, (a.decimalPlaces() ?? 0) - (b.decimalPlaces() ?? 0));
  const quotientTo = (scale: number): BigNumber => a.shiftedBy(scale).dividedBy(b).shiftedBy(-scale);
  const quotient = quotientTo(places);
  // A quotient that is too small for so many places keeps as many significant digits.
  return (
    quotient.isZero() && !a.isZero() ? quotientTo(PLACES + (b.e as number) - (a.e as number)) : quotient
  ).toFixed();
}

export const runtime = { Divide: divide } satisfies RuntimeFunctions;
