// The functions that take a date apart. If the date lacks the part that is asked for, they give nothing, or an empty
// string.
import type { RuntimeFunction } from '../../../../runtime-names.js';
import { DAY_SECONDS, dateOf, dateText, type Moment, parseMoment, timeText } from './moments.js';

const english = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString('en-US', { ...options, timeZone: 'UTC' });

export const monthName = ({ month }: Moment): string => english(dateOf({ month }), { month: 'long' });
export const dayName = (moment: Moment): string => english(dateOf(moment), { weekday: 'long' });

const daysBetween = (from: Date, to: Date): number => (to.getTime() - from.getTime()) / 1000 / DAY_SECONDS;
const daysSinceMonday = (moment: Moment): number => (dateOf(moment).getUTCDay() + 6) % 7;

export const dayInYear = (moment: Moment): number => daysBetween(dateOf({ year: moment.year }), dateOf(moment)) + 1;
export const dayOfWeekInMonth = ({ day = 1 }: Moment): number => Math.ceil(day / 7);

/** As in ISO 8601, a week belongs to the year of its Thursday. */
export function weekInYear(moment: Moment): number {
  const thursday = dateOf({ ...moment, day: (moment.day ?? 1) - daysSinceMonday(moment) + 3 });
  const newYear = new Date(thursday);
  newYear.setUTCMonth(0, 1);
  return Math.floor(daysBetween(newYear, thursday) / 7) + 1;
}

export const weekInMonth = (moment: Moment): number =>
  Math.ceil(((moment.day ?? 1) + daysSinceMonday({ ...moment, day: 1 })) / 7);

function needing(
  parts: Array<keyof Moment>,
  answer: (moment: Moment) => unknown,
  otherwise: unknown = null,
): RuntimeFunction {
  return (text: string) => {
    const moment = parseMoment(text);
    return moment && parts.every((part) => moment[part] !== undefined) ? answer(moment) : otherwise;
  };
}

const DATE: Array<keyof Moment> = ['year', 'day'];

export const DATE_FUNCTIONS: Record<string, RuntimeFunction> = {
  date: needing(DATE, (moment) => dateText(moment) + moment.zone, ''),
  time: needing(['hour'], (moment) => timeText(moment) + moment.zone, ''),
  year: needing(['year'], ({ year }) => year),
  'leap-year': needing(['year'], ({ year }) => dateOf({ year, month: 2, day: 29 }).getUTCDate() === 29, Number.NaN),
  'month-in-year': needing(['month'], ({ month }) => month),
  'month-name': needing(['month'], monthName, ''),
  'month-abbreviation': needing(['month'], (moment) => monthName(moment).slice(0, 3), ''),
  'week-in-year': needing(DATE, weekInYear),
  'week-in-month': needing(DATE, weekInMonth),
  'day-in-year': needing(DATE, dayInYear),
  'day-in-month': needing(['day'], ({ day }) => day),
  'day-of-week-in-month': needing(DATE, dayOfWeekInMonth),
  'day-in-week': needing(DATE, (moment) => dateOf(moment).getUTCDay() + 1),
  'day-name': needing(DATE, dayName, ''),
  'day-abbreviation': needing(DATE, (moment) => dayName(moment).slice(0, 3), ''),
  'hour-in-day': needing(['hour'], ({ hour }) => hour),
  'minute-in-hour': needing(['hour'], ({ minute }) => minute),
  'second-in-minute': needing(['hour'], ({ second }) => second),
};
