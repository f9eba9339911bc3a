import BigNumber from 'bignumber.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';

const PLACES = 18;

const Quotient = BigNumber.clone({ DECIMAL_PLACES: 0, ROUNDING_MODE: BigNumber.ROUND_HALF_DOWN });

function divide(dividend: string, divisor: string): string {
  const [a, b] = [new Quotient(dividend), new Quotient(divisor)];
  const places = PLACES + Math.max(0, (a.decimalPlaces() ?? 0) - (b.decimalPlaces() ?? 0));
  return a.shiftedBy(places).dividedBy(b).shiftedBy(-places).toFixed();
}

export const runtime = { Divide: divide } satisfies RuntimeFunctions;
