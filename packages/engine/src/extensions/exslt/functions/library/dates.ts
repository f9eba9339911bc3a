import { now } from '../../../../integration/clock.js';
import { asNumber, giving, inTypeScript, type LibraryFunction, stringFrom } from './library-function.js';

/** To the second, as the other processors give it. */
const nowFor = (asksTimeOfDay: boolean): string => String.raw`replace(string(${now(asksTimeOfDay)}), '\.\d+', '')`;
const NOW = nowFor(true);
const OF_THE_TIME_OF_DAY = ['time', 'hour-in-day', 'minute-in-hour', 'second-in-minute', 'seconds'];

const STRINGS = ['date', 'time', 'month-name', 'month-abbreviation', 'day-name', 'day-abbreviation'];
const NUMBERS = [
  ...['year', 'month-in-year', 'week-in-year', 'week-in-month', 'day-in-year', 'day-in-month', 'day-of-week-in-month'],
  ...['day-in-week', 'hour-in-day', 'minute-in-hour', 'second-in-minute', 'seconds'],
];

const ofDate = (name: string, xpath: string): [string, LibraryFunction] => [
  name,
  giving(xpath, ['date', 'string', nowFor(OF_THE_TIME_OF_DAY.includes(name))]),
];
const ofTwo = (name: string): [string, LibraryFunction] => [
  name,
  giving(stringFrom(name, '$a', '$b'), ['a', 'string'], ['b', 'string']),
];

export const DATES: Record<string, LibraryFunction> = {
  'date-time': giving(NOW),
  ...Object.fromEntries([
    ofDate('leap-year', inTypeScript('leap-year', '$date')),
    ...STRINGS.map((name) => ofDate(name, stringFrom(name, '$date'))),
    ...NUMBERS.map((name) => ofDate(name, asNumber(inTypeScript(name, '$date')))),
    ...['add', 'add-duration', 'difference', 'format-date'].map(ofTwo),
  ]),
  duration: giving(stringFrom('duration', '$seconds'), [
    'seconds',
    'number',
    `number(${inTypeScript('seconds', NOW)})`,
  ]),
  sum: giving(stringFrom('sum', 'array { $nodes ! string() }'), ['nodes', 'nodes']),
};
