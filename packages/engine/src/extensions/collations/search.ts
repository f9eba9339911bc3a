// contains() and its kin under a collation, by section 5.5 of Functions and Operators 3.1.
import type { Compare } from './comparisons.js';

interface Unit {
  text: string;
  start: number;
  end: number;
}

/** Each character with its accents, but for those that the collation passes over. */
function unitsOf(text: string, compare: Compare): Unit[] {
  const all = [...text.matchAll(/\P{M}\p{M}*/gu)].map(({ 0: unit, index }) => ({
    text: unit,
    start: index,
    end: index + unit.length,
  }));
  return all.filter((unit) => compare(unit.text, '') !== 0);
}

/** `name` is the local name of the function. */
export function search(name: string, text: string, sought: string, compare: Compare): boolean | string {
  const [units, wanted] = [unitsOf(text, compare), unitsOf(sought, compare)];
  const isAt = (start: number): boolean =>
    wanted.every((unit, index) => compare(unit.text, units[start + index]?.text ?? '') === 0);
  if (name === 'starts-with') return isAt(0);
  if (name === 'ends-with') return isAt(units.length - wanted.length);
  const at = wanted.length === 0 ? 0 : units.findIndex((_, start) => isAt(start));
  if (name === 'contains') return at >= 0;
  if (wanted.length === 0) return name === 'substring-after' ? text : '';
  if (at < 0) return '';
  return name === 'substring-after' ? text.slice(units[at + wanted.length - 1]?.end) : text.slice(0, units[at]?.start);
}
