import BigNumber from 'bignumber.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';

/** More places than this change no number that fits in memory. */
const MOST_PLACES = 100_000;

function rounded(value: string, places: number, name: string): string {
  const shift = Math.max(-MOST_PLACES, Math.min(places, MOST_PLACES));
  const mode = name === 'round' ? BigNumber.ROUND_HALF_CEIL : BigNumber.ROUND_HALF_EVEN;
  return new BigNumber(value).shiftedBy(shift).integerValue(mode).shiftedBy(-shift).toFixed();
}

/** A string is an integer or a decimal. A double is rounded by its true value, so 1.005e0, which is a little less, goes down. */
function round(value: string | number, places: number, name: string): string {
  if (typeof value === 'string') return rounded(value, places, name);
  const size = Math.abs(Number.isFinite(value) ? Number(rounded(value.toPrecision(100), places, name)) : value);
  return (value < 0 || Object.is(value, -0) ? '-' : '') + String(size).replace('Infinity', 'INF');
}

export const runtime = { Round: round } satisfies RuntimeFunctions;
