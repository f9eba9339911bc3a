// The dates and times of XML Schema, which EXSLT takes as text and in any of their forms.

/** A part that the text does not have is undefined. */
export interface Moment {
  year?: number | undefined;
  month?: number | undefined;
  day?: number | undefined;
  hour?: number | undefined;
  minute?: number | undefined;
  second?: number | undefined;
  /** As it is written, or empty. */
  zone: string;
}

export const DAY_SECONDS = 86_400;

const [YEAR, MONTH, DAY] = [
  String.raw`(?<year>-?\d{4,})`,
  '(?<month>0[1-9]|1[0-2])',
  String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
];
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d(?:\.\d+)?)`;
const FORMS = [`${YEAR}(?:-${MONTH}(?:-${DAY}(?:T${TIME})?)?)?`, `--${MONTH}(?:-${DAY}|--)?`, `---${DAY}`, TIME].map(
  (form) => new RegExp(String.raw`^${form}(?<zone>Z|[+-][01]\d:[0-5]\d)?$`),
);

/** There is no year 0 here, as in XML Schema 1.0, where JavaScript has one. */
export function dateOf({ year = 2000, month = 1, day = 1 }: Omit<Moment, 'zone'>): Date {
  const date = new Date(0);
  date.setUTCFullYear(year < 0 ? year + 1 : year, month - 1, day);
  return date;
}

export function partsOf(date: Date): { year: number; month: number; day: number } {
  const year = date.getUTCFullYear();
  return { year: year > 0 ? year : year - 1, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function parseMoment(text: string): Moment | undefined {
  const groups = FORMS.map((form) => form.exec(text.trim())?.groups).find(Boolean);
  if (!groups) return undefined;
  const { zone = '', ...parts } = groups;
  const numbers = Object.entries(parts).map(([name, digits]) => [
    name,
    digits === undefined ? undefined : Number(digits),
  ]);
  const moment: Moment = { ...Object.fromEntries(numbers), zone };
  const isReal = moment.year !== 0 && dateOf(moment).getUTCDate() === (moment.day ?? 1);
  return isReal ? moment : undefined;
}

export const padded = (value: number, digits = 2): string =>
  (value < 0 ? '-' : '') + String(Math.abs(value)).replace(/^\d+/, (whole) => whole.padStart(digits, '0'));

/** Sums of fractions of a second leave noise far behind the point. */
export const rounded = (seconds: number): number => Number(seconds.toFixed(6));

export function dateText({ year = 0, month, day }: Moment): string {
  return [padded(year, 4), ...[month, day].flatMap((part) => (part === undefined ? [] : padded(part)))].join('-');
}

export const timeText = ({ hour = 0, minute = 0, second = 0 }: Moment): string =>
  [hour, minute, rounded(second)].map((part) => padded(part)).join(':');

export const secondsInDay = ({ hour = 0, minute = 0, second = 0 }: Moment): number =>
  hour * 3600 + minute * 60 + second;

/** Since the start of 1970 in UTC. A moment with no zone is taken to be in UTC. */
export function epochSeconds(moment: Moment): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(moment.zone) ?? [];
  const offset = (Number(hours) * 3600 + Number(minutes) * 60) * (sign === '-' ? -1 : 1);
  return dateOf(moment).getTime() / 1000 + secondsInDay(moment) - offset;
}
