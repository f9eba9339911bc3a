// The engine ignores the place argument of the date formatters. The value is moved to that place's time zone first.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { FN, XS } from './calls.js';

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
      then ${hook('Place')}($place, ${XS}double(${milliseconds}), $picture) else ()
    return if (empty($zone)) then ${format('$value', '$picture')}
      else ${format(`adjust-${type}-to-timezone($value, ${XS}dayTimeDuration($zone[1]))`, '$zone[2]')} }`;
}

export const places: FunctionRule = (name, arity) => {
  const instant = INSTANTS.get(name);
  if (!instant || arity !== 5) return undefined;
  const lambda = lambdaFor(name.slice(`${FN}format-`.length), instant).replace(/\s+/g, ' ');
  const hasPlace = (args: string[]): boolean => args[4]?.replace(/\s/g, '') !== '()';
  return { call: (args) => `${hasPlace(args) ? `(${lambda})` : name}(${args.join(', ')})` };
};
