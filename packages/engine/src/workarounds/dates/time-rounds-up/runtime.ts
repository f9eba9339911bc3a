import { currentHost, refuseWrongValue } from '../../../run/host.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { evaluate } from '../../../saxon.js';
import { XS } from '../../../stylesheet/names.js';
/**
 * What the stylesheet does with a time: nothing that needs more than milliseconds, put it in order, or use all its digits.
 * One that is only an operand of one comparison never meets the others from the same place.
 */
export type Need = '' | 'order' | 'digits' | `operand ${string}`;

const BEYOND_MILLISECONDS = /(?<=\d\.\d{3})\d+/;

function refuse(text: string): never {
  return refuseWrongValue(
    `SaxonJS keeps a time only to the millisecond, and the further digits of "${text}" would count here. To drop them, write replace(VALUE, '(\\.\\d{3})\\d+', '$1')`,
  );
}

/** The same for all spellings of one time. */
function keyOf(text: string): number | string {
  const dateTime = /^\d\d:/.test(text) ? `1972-12-31T${text}` : text;
  return /^-?P/.test(text) ? String(evaluate(`${XS}duration($text)`, { text })[0]) : Date.parse(dateTime);
}

/** Cutting changes the order of two times only if they are in the same millisecond. */
export function cutTime(text: string, need: Need): string {
  const cut = text.replace(BEYOND_MILLISECONDS, '');
  const digits = BEYOND_MILLISECONDS.exec(text)?.[0].replace(/0+$/, '') ?? '';
  if (need === 'digits' && digits) refuse(text);
  if (need === '' || need === 'digits') return cut;
  const host = currentHost();
  host.cutTimes ??= new Map();
  const key = keyOf(cut.trim());
  const others = host.cutTimes.get(key) ?? [];
  if (others.some((other) => other.digits !== digits && (need === 'order' || other.need !== need))) refuse(text);
  if (!others.some((other) => other.digits === digits && other.need === need))
    host.cutTimes.set(key, [...others, { need, digits }]);
  return cut;
}

export const runtime = { CutTime: cutTime } satisfies RuntimeFunctions;
