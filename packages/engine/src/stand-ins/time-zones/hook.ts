// The last argument of the date formatters, where it names a time zone, such as Europe/Berlin.
import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

/** Each of these has short names for the zones near it. */
const LOCALES = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'en-ZA', 'ja-JP'];

const formats = new Map<string, Intl.DateTimeFormat>();

function zoneName(timeZone: string, instant: number, locale: string, timeZoneName: 'short' | 'longOffset'): string {
  const key = `${timeZone} ${locale} ${timeZoneName}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone, timeZoneName });
  formats.set(key, format);
  return format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

function withZoneName(picture: string, zone: string, instant: number): string {
  return picture.replace(/\[\[|\[\s*Z\s*N[^\]]*\]/g, (marker) => {
    if (marker === '[[') return marker;
    const names = LOCALES.map((locale) => zoneName(zone, instant, locale, 'short'));
    return names.find((name) => /^[A-Z]+$/.test(name)) ?? marker;
  });
}

/** The offset of a zone at an instant, as a duration, and the picture with the zone's name in it. */
function offsetOfZone(zone: string, instant: number, picture: string): [string, string] | null {
  // Any other name is a country, which chooses no time zone.
  if (!zone.includes('/') && zone !== 'UTC') return null;
  try {
    const [, sign, hours = 0, minutes = 0] =
      /([+−-])(\d+):(\d+)/.exec(zoneName(zone, instant, 'en-US', 'longOffset')) ?? [];
    return [`${sign && sign !== '+' ? '-' : ''}PT${hours}H${minutes}M`, withZoneName(picture, zone, instant)];
  } catch {
    currentHost().say({ kind: 'warning', text: `There is no time zone "${zone}", so a time keeps its own` });
    return null;
  }
}

/** The standard calls that argument the place. */
export const hooks = { Place: offsetOfZone } satisfies Hooks;
