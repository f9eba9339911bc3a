import { offsetOf, shortNameOf } from './time-zones.js';

/** A date, a time or both, as a clock shows it. */
export interface Moment {
  /** Its UTC fields are the value's own. A time alone is on the standard's reference date. */
  clock: Date;
  hasDate: boolean;
  hasTime: boolean;
  /** The digits after the point of its seconds. */
  fraction: string;
  /** Minutes ahead of UTC. */
  offset: number | undefined;
  zoneName?: string | undefined;
}

const MINUTE = 60_000;
const CANONICAL = /^(?:(-?\d{4,})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(Z|([+-])(\d\d):(\d\d))?$/;

/** `text` is the string value of an xs:date, xs:time or xs:dateTime. */
export function parseMoment(text: string): Moment {
  const [
    ,
    year,
    month = 12,
    day = 31,
    hours,
    minutes = 0,
    seconds = 0,
    fraction = '',
    zone,
    sign,
    zoneHours = 0,
    zoneMinutes = 0,
  ] = CANONICAL.exec(text) ?? [];
  const clock = new Date(0);
  clock.setUTCFullYear(Number(year ?? 1972), Number(month) - 1, Number(day));
  clock.setUTCHours(Number(hours ?? 0), Number(minutes), Number(seconds));
  const offset =
    zone === undefined ? undefined : (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return { clock, hasDate: year !== undefined, hasTime: hours !== undefined, fraction, offset };
}

/** A moment that has no offset stays as it is. */
export function inZone(moment: Moment, zone: string): Moment {
  if (moment.offset === undefined) return moment;
  const instant = moment.clock.getTime() - moment.offset * MINUTE;
  const offset = offsetOf(zone, instant);
  if (offset === undefined) return moment;
  return { ...moment, clock: new Date(instant + offset * MINUTE), offset, zoneName: shortNameOf(zone, instant) };
}
