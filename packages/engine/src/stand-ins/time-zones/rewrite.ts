// The engine ignores the last argument of the date formatters, which may name a time zone. The value is moved there first.

import { hookOf } from '../../hook-names.js';
import { call } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

/** The instant that decides whether it is summer time. A time alone is taken to be on the standard's reference date. */
const INSTANTS = new Map([
  [`${FN}format-dateTime`, '$value'],
  [`${FN}format-date`, `${XS}dateTime($value)`],
  [`${FN}format-time`, `dateTime(${XS}date('1972-12-31'), $value)`],
]);

function lambdaFor(type: string, instant: string): string {
  const params = `$value as ${XS}${type}?, $picture as ${XS}string, $language, $calendar, $place as ${XS}string?`;
  const milliseconds = `(${instant} - ${XS}dateTime('1970-01-01T00:00:00Z')) div ${XS}dayTimeDuration('PT0.001S')`;
  const format = (value: string, picture: string): string =>
    `format-${type}(${value}, ${picture}, $language, $calendar, $place)`;
  return `function(${params}) {
    let $zone := if (exists($place) and exists(timezone-from-${type}($value)))
      then ${hookOf<typeof hooks>('Place')}($place, ${XS}double(${milliseconds}), $picture) else ()
    return if (empty($zone)) then ${format('$value', '$picture')}
      else ${format(`adjust-${type}-to-timezone($value, ${XS}dayTimeDuration($zone[1]))`, '$zone[2]')} }`;
}

const functions: FunctionRule = (name, arity) => {
  const instant = INSTANTS.get(name);
  if (!instant || arity !== 5) return undefined;
  const type = name.slice(`${FN}format-`.length);
  const lambda = lambdaFor(type, instant).replace(/\s+/g, ' ');
  return {
    params: [`xs:${type}?`, 'xs:string', undefined, undefined, 'xs:string?'],
    call: (args) => (args[4]?.isEmpty ? undefined : call(`(${lambda})`, args)),
  };
};

export const timeZones: StandIn = { functions };
