// The parts of EXSLT that are plainer in TypeScript than in XSLT. library/ has their callers.

import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import { currentHost } from '../../../run/host.js';
import type { RuntimeFunction, RuntimeFunctions } from '../../../runtime-names.js';
import { loneVariableIn, translateXPath1 } from '../evaluate/xpath1.js';
import { DATE_FUNCTIONS } from './at-run-time/dates.js';
import { DURATION_FUNCTIONS } from './at-run-time/durations.js';
import { formatDate } from './at-run-time/format-date.js';
import { STRING_FUNCTIONS } from './at-run-time/strings.js';

/** To 20 places, as the precision is a count of characters. SQRRT2 is spelled as EXSLT spells it. */
const CONSTANTS = new Map([
  ['PI', '3.14159265358979323846'],
  ['E', '2.71828182845904523536'],
  ['SQRRT2', '1.41421356237309504880'],
  ['LN2', '0.69314718055994530942'],
  ['LN10', '2.30258509299404568402'],
  ['LOG2E', '1.44269504088896340736'],
  ['SQRT1_2', '0.70710678118654752440'],
]);

function constant(name: string, precision: number): string {
  const digits = CONSTANTS.get(name);
  if (!digits)
    throw new ResultDocError('XTDE1420', `math:constant knows ${[...CONSTANTS.keys()].join(', ')}, but not "${name}"`);
  return digits.slice(0, Math.max(0, precision));
}

/** dyn:evaluate gives an empty node-set for what is not an expression. */
function xpath1(text: string, names: string): string {
  try {
    return text.trim() === '' ? '()' : translateXPath1(text, JSON.parse(names));
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    currentHost().say({ kind: 'warning', text: `dyn:evaluate gives nothing for "${text}": ${error.message}` });
    return '()';
  }
}

const FUNCTIONS: Record<string, RuntimeFunction> = {
  ...STRING_FUNCTIONS,
  ...DATE_FUNCTIONS,
  ...DURATION_FUNCTIONS,
  'format-date': formatDate,
  random: Math.random,
  constant,
  xpath1,
  loneVariable: (text: string, names: string) => loneVariableIn(text, JSON.parse(names)),
};

function callExslt(name: string, ...args: never[]): unknown {
  return insideEngine(() => FUNCTIONS[name]?.(...args) ?? null);
}

export const runtime = { Exslt: callExslt } satisfies RuntimeFunctions;
