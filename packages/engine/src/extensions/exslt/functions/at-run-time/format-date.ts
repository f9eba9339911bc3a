// date:format-date, whose patterns are those of Java's SimpleDateFormat.
import { dayInYear, dayName, dayOfWeekInMonth, monthName, weekInMonth, weekInYear } from './dates.js';
import { type Moment, padded, parseMoment } from './moments.js';

/** `width` is how often the letter is repeated. */
type Field = (
  moment: Required<Moment> & Record<'year' | 'month' | 'day' | 'hour' | 'minute' | 'second', number>,
  width: number,
) => string | number;

const shortened = (name: string, width: number): string => (width > 3 ? name : name.slice(0, 3));

/** Each letter, with the parts of a date that it needs. */
const FIELDS: Record<string, [Array<keyof Moment>, Field]> = {
  G: [['year'], ({ year }) => (year > 0 ? 'AD' : 'BC')],
  y: [['year'], ({ year }, width) => Math.abs(width === 2 ? year % 100 : year)],
  M: [['month'], (moment, width) => (width > 2 ? shortened(monthName(moment), width) : moment.month)],
  d: [['day'], ({ day }) => day],
  E: [['year', 'day'], (moment, width) => shortened(dayName(moment), width)],
  D: [['year', 'day'], dayInYear],
  F: [['year', 'day'], dayOfWeekInMonth],
  w: [['year', 'day'], weekInYear],
  W: [['year', 'day'], weekInMonth],
  a: [['hour'], ({ hour }) => (hour < 12 ? 'AM' : 'PM')],
  H: [['hour'], ({ hour }) => hour],
  k: [['hour'], ({ hour }) => hour || 24],
  K: [['hour'], ({ hour }) => hour % 12],
  h: [['hour'], ({ hour }) => hour % 12 || 12],
  m: [['hour'], ({ minute }) => minute],
  s: [['hour'], ({ second }) => Math.floor(second)],
  S: [['hour'], ({ second }) => Math.round(second * 1000) % 1000],
  z: [[], ({ zone }) => (zone === 'Z' ? 'UTC' : zone && `GMT${zone}`)],
  Z: [[], ({ zone }) => (zone === 'Z' ? '+0000' : zone.replace(':', ''))],
};

export function formatDate(text: string, pattern: string): string {
  const moment = parseMoment(text);
  if (!moment) return '';
  return pattern.replace(/'((?:[^']|'')*)'|([a-zA-Z])\2*/g, (token, quoted: string | undefined, letter: string) => {
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    const [needed, field] = FIELDS[letter] ?? [];
    if (!needed || !field) return token;
    if (needed.some((part) => moment[part] === undefined)) return '';
    const value = field(moment as Parameters<Field>[0], token.length);
    return typeof value === 'number' ? padded(value, token.length) : value;
  });
}
