// The arithmetic of dates and durations. What cannot be worked out gives an empty string.
import type { RuntimeFunction } from '../../../../runtime-names.js';
import {
  DAY_SECONDS,
  dateOf,
  dateText,
  epochSeconds,
  type Moment,
  parseMoment,
  partsOf,
  rounded,
  secondsInDay,
  timeText,
} from './moments.js';

interface Duration {
  months: number;
  seconds: number;
}

const DURATION = /^(-)?P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d*\.?\d+)S)?)?$/;

function parseDuration(text: string): Duration | undefined {
  const [whole, minus, ...digits] = DURATION.exec(text.trim()) ?? [];
  if (!whole) return undefined;
  const [years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = digits.map(
    (part) => Number(part ?? 0) * (minus ? -1 : 1),
  );
  return { months: years * 12 + months, seconds: days * DAY_SECONDS + hours * 3600 + minutes * 60 + seconds };
}

function durationText({ months, seconds }: Duration): string {
  if (!Number.isFinite(seconds) || months * seconds < 0) return '';
  const [m, s] = [Math.abs(months), rounded(Math.abs(seconds))];
  const part = (count: number, unit: string): string => (count > 0 ? count + unit : '');
  const date = part(Math.floor(m / 12), 'Y') + part(m % 12, 'M') + part(Math.floor(s / DAY_SECONDS), 'D');
  const time = part(Math.floor(s / 3600) % 24, 'H') + part(Math.floor(s / 60) % 60, 'M') + part(rounded(s % 60), 'S');
  if (date + time === '') return 'P0D';
  return `${months < 0 || seconds < 0 ? '-' : ''}P${date}${time && `T${time}`}`;
}

function sum(texts: string[]): string {
  const total = { months: 0, seconds: 0 };
  for (const text of texts) {
    const duration = parseDuration(text);
    if (!duration) return '';
    total.months += duration.months;
    total.seconds += duration.seconds;
  }
  return texts.length > 0 ? durationText(total) : '';
}

/** The result has the form of the date, or a finer one where the duration calls for that. */
function add(date: string, length: string): string {
  const [start, duration] = [parseMoment(date), parseDuration(length)];
  if (start?.year === undefined || !duration) return '';
  const { year, month } = partsOf(dateOf({ year: start.year, month: (start.month ?? 1) + duration.months }));
  const lastDay = dateOf({ year, month: month + 1, day: 0 }).getUTCDate();
  const seconds = secondsInDay(start) + duration.seconds;
  const days = Math.floor(seconds / DAY_SECONDS);
  const rest = rounded(seconds - days * DAY_SECONDS);
  const end: Moment = {
    ...partsOf(dateOf({ year, month, day: Math.min(start.day ?? 1, lastDay) + days })),
    zone: start.zone,
  };
  if (Number.isNaN(end.year)) return '';
  if (start.hour !== undefined || rest > 0) {
    const time = timeText({
      hour: Math.floor(rest / 3600),
      minute: Math.floor(rest / 60) % 60,
      second: rest % 60,
      zone: '',
    });
    return `${dateText(end)}T${time}${end.zone}`;
  }
  if (start.day === undefined && end.day === 1) end.day = undefined;
  if (start.month === undefined && end.day === undefined && end.month === 1) end.month = undefined;
  return dateText(end) + end.zone;
}

/** Both are cut to the coarser of their forms first. */
function difference(first: string, second: string): string {
  const [from, to] = [parseMoment(first), parseMoment(second)];
  if (from?.year === undefined || to?.year === undefined) return '';
  const bothHave = (part: keyof Moment): boolean => from[part] !== undefined && to[part] !== undefined;
  if (bothHave('hour')) return durationText({ months: 0, seconds: epochSeconds(to) - epochSeconds(from) });
  if (bothHave('day'))
    return durationText({ months: 0, seconds: (dateOf(to).getTime() - dateOf(from).getTime()) / 1000 });
  const months = bothHave('month') ? (to.month ?? 1) - (from.month ?? 1) : 0;
  return durationText({
    months: (dateOf(to).getUTCFullYear() - dateOf(from).getUTCFullYear()) * 12 + months,
    seconds: 0,
  });
}

function secondsOf(text: string): number | undefined {
  const moment = parseMoment(text);
  if (moment?.year !== undefined) return epochSeconds(moment);
  const duration = parseDuration(text);
  return duration?.months === 0 ? duration.seconds : undefined;
}

export const DURATION_FUNCTIONS: Record<string, RuntimeFunction> = {
  add,
  'add-duration': (a: string, b: string) => sum([a, b]),
  sum,
  difference,
  duration: (seconds: number) => durationText({ months: 0, seconds }),
  seconds: secondsOf,
};
