// Writes one marker of a picture, by sections 9.8.4.2 to 9.8.4.6 of Functions and Operators 3.1.
import { ResultDocError } from '@resultdoc/core';
import {
  type DigitPattern,
  grouped,
  inDigitsOf,
  isDigit,
  parseDigitPattern,
} from '../../numbers/format-integer-goes-through-doubles/digits.js';
import { integerAs } from '../../numbers/format-integer-goes-through-doubles/integers.js';
import { SEQUENCES } from '../../numbers/format-integer-goes-through-doubles/sequences.js';
import { COMPONENTS, type Component } from './components.js';
import type { Moment } from './moment.js';
import { badPicture, type Marker } from './picture.js';

const NAME_CASES = new Map<string, (name: string) => string>([
  ['N', (name) => name.toUpperCase()],
  ['n', (name) => name.toLowerCase()],
  ['Nn', (name) => name],
]);

const reversed = (text: string): string => [...text].reverse().join('');

/** Undefined for a token that has no digit. */
function patternOf(token: string): DigitPattern | undefined {
  const pattern = parseDigitPattern(token);
  if (!pattern && [...token].some(isDigit)) throw badPicture(token, 'its digits and separators make no pattern');
  return pattern;
}

function asName(names: string[], { component, token, least = 0, most = Number.POSITIVE_INFINITY }: Marker): string {
  const name = names.find(({ length }) => length <= most) ?? (names.at(-1) as string).slice(0, most);
  return (NAME_CASES.get(token)?.(name) ?? name).padEnd(component === 'P' ? 0 : least);
}

function asNumber(number: number, { component, token, modifier, least, most }: Marker): string {
  const pattern = patternOf(token);
  const yearDigits = most ?? (pattern && pattern.width > 1 ? Math.max(pattern.width, least ?? 0) : undefined);
  const value = BigInt(
    component === 'Y' && yearDigits !== undefined && yearDigits < 9 ? number % 10 ** yearDigits : number,
  );
  const isOrdinal = modifier === 'o';
  if (!pattern) return integerAs(value, token, { isOrdinal }).padEnd(least ?? 0);
  return integerAs(value, pattern.zero.repeat(Math.max(pattern.least, least ?? 0)), {
    isOrdinal,
    grouping: pattern.grouping,
  });
}

/** Its digits are cut, never rounded, and its pattern reads from the left. */
function asFraction(fraction: string, { token, least, most }: Marker): string {
  const pattern = patternOf(reversed(token)) ?? (patternOf('1') as DigitPattern);
  const fewest = Math.max(pattern.least, least ?? 0);
  const limit =
    pattern.width === 1
      ? Math.max(most ?? Number.POSITIVE_INFINITY, fewest)
      : Math.max(pattern.width, most ?? 0, fewest);
  const digits = fraction.slice(0, limit).replace(/0+$/, '').padEnd(fewest, '0');
  return reversed(grouped(inDigitsOf(pattern.zero, digits).reverse(), pattern.grouping));
}

function asOffset(offset: number, token: string): string {
  const [hours, minutes] = [Math.floor(Math.abs(offset) / 60), Math.abs(offset) % 60];
  const [, first = '00', separator, second = ''] = /^([#\p{Nd}]+)(?:([^\p{N}\p{L}])(\p{Nd}+))?$/u.exec(token) ?? [
    undefined,
    '00',
    ':',
    '00',
  ];
  const zero = patternOf(first)?.zero ?? '0';
  const sign = offset < 0 ? '-' : '+';
  if (!separator && [...first].length > 2) return sign + integerAs(BigInt(hours * 100 + minutes), first);
  const tail = separator || minutes > 0 ? (separator ?? ':') + integerAs(BigInt(minutes), second || zero + zero) : '';
  return sign + integerAs(BigInt(hours), first) + tail;
}

/** From twelve hours behind UTC to twelve hours ahead. */
const MILITARY_ZONES = 'YXWVUTSRQPONZABCDEFGHIKLM';

function asZone({ offset, zoneName }: Moment, { component, token, modifier, most }: Marker): string {
  if (token === 'Z')
    return offset === undefined ? 'J' : (MILITARY_ZONES[offset / 60 + 12] ?? asOffset(offset, '01:01'));
  if (offset === undefined) return '';
  if (zoneName && NAME_CASES.has(token)) return zoneName;
  if (offset === 0 && modifier === 't') return 'Z';
  // A width that has no room for the minutes leaves them out where they are zero.
  return (component === 'z' ? 'GMT' : '') + asOffset(offset, most !== undefined && most < 6 ? '01' : token);
}

export function written(moment: Moment, given: Marker): string {
  const { needs, defaultToken, number, names } = COMPONENTS[given.component] as Component;
  if (needs && !moment[needs])
    throw new ResultDocError(
      'FOFD1350',
      `[${given.component}] needs a ${needs === 'hasDate' ? 'date' : 'time'}, which the value lacks`,
    );
  const marker = { ...given, token: given.token || defaultToken };
  if (marker.component === 'f') return asFraction(moment.fraction, marker);
  if (!number && !names) return asZone(moment, marker);
  const isNumeric = [...marker.token].some(isDigit) || SEQUENCES.has(marker.token) || /^(?:w|W|Ww)$/.test(marker.token);
  if (number && isNumeric) return asNumber(number(moment.clock), marker);
  if (names && NAME_CASES.has(marker.token)) return asName(names(moment.clock), marker);
  // A token that does not suit the component counts as its default.
  return written(moment, { ...marker, token: '' });
}
