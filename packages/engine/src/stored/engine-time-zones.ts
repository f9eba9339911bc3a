// Before the dates were formatted by our own code, a compiled file asked only for the time zone, and left the rest to SaxonJS.
import { offsetOf, shortNameOf } from '../workarounds/dates/format-date-gets-fields-wrong/time-zones.js';

/** Gives the zone's offset as a duration, and the picture with the zone's name written in. */
function zoneForEngine(zone: string, instant: number, picture: string): [string, string] | null {
  const offset = offsetOf(zone, instant);
  if (offset === undefined) return null;
  const named = picture.replace(
    /\[\[|\[\s*Z\s*N[^\]]*\]/g,
    (marker) => (marker !== '[[' && shortNameOf(zone, instant)) || marker,
  );
  return [`${offset < 0 ? '-' : ''}PT${Math.abs(offset)}M`, named];
}

export const runtime = { Place: zoneForEngine };
