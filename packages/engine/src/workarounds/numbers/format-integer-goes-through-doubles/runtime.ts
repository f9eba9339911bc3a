import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { isDigit, parseDigitPattern } from './digits.js';
import { integerAs } from './integers.js';

/** The token, and after the last semicolon a modifier. */
const PICTURE = /^(?:([^;]+)|(.+);(?:([co])(?:\([^;]+\))?)?[at]?)$/su;

function formatInteger(value: string, picture: string): string {
  const [, alone, modified, kind] = PICTURE.exec(picture) ?? [];
  const token = alone ?? modified;
  if (token === undefined || ([...token].some(isDigit) && !parseDigitPattern(token)))
    throw new ResultDocError('FODF1310', `format-integer() cannot use the picture "${picture}"`);
  return value && integerAs(BigInt(value), token, { isOrdinal: kind === 'o' });
}

export const runtime = {
  FormatInteger: (value: string, picture: string) => insideEngine(() => formatInteger(value, picture)),
} satisfies RuntimeFunctions;
