// The last argument of the date formatters, where it names a time zone, such as Europe/Berlin.
import { currentHost } from '../../../run/host.js';

/** Each of these has short names for the zones near it. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja-JP'];

const formats = new Map<string, Intl.DateTimeFormat>();

function zoneName(timeZone: string, instant: number, locale: string, timeZoneName: 'short' | 'longOffset'): string {
  const key = `${timeZone} ${locale} ${timeZoneName}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  formats.set(key, format);
  return format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** Undefined if the zone has no short name at that time. */
export function shortNameOf(zone: string, instant: number): string | undefined {
  return LOCALES.map((locale) => zoneName(zone, instant, locale, 'short')).find((name) => /^[A-Z]+$/.test(name));
}

/** In minutes. Undefined for any other name, such as that of a country, which chooses no time zone. */
export function offsetOf(zone: string, instant: number): number | undefined {
  if (!zone.includes('/') && zone !== 'UTC') return undefined;
  try {
    const [, sign = '+', hours = 0, minutes = 0] =
      /([+−-])(\d+):(\d+)/.exec(zoneName(zone, instant, 'en-US', 'longOffset')) ?? [];
    return (sign === '+' ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
  } catch {
    currentHost().say({ kind: 'warning', text: `There is no time zone "${zone}", so a time keeps its own` });
    return undefined;
  }
}
