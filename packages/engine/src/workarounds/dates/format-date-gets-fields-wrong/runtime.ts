import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import { Memo } from '../../../memo.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { written } from './markers.js';
import { inZone, parseMoment } from './moment.js';
import { type Marker, parsePicture } from './picture.js';

const CALENDARS = 'AD AH AME AM AP AS BE CB CE CL CS EE FE ISO JE KE KY ME MS NS OS RS SE SH SS TE VE VS'.split(' ');

const pictures = new Memo<Array<string | Marker>>();

/** The standard wants it said if the language or the calendar is not the one that was asked for. */
function fallbacksOf(language: string, calendar: string): string {
  const name = calendar.replace(/^Q\{\}/, '');
  if (name !== '' && !CALENDARS.includes(name) && !/^(?:Q\{.+\}|[\p{L}_][^\s:]*:)[\p{L}_][^\s:]*$/u.test(name))
    throw new ResultDocError('FOFD1340', `There is no calendar "${calendar}"`);
  const isEnglish = /^(?:en(?:-.*)?)?$/i.test(language);
  return (isEnglish ? '' : '[Language: en]') + (['', 'AD', 'ISO'].includes(name) ? '' : '[Calendar: AD]');
}

function formatDate(
  value: string,
  picture: string,
  language: string | null,
  calendar: string | null,
  zone: string | null,
): string {
  const moment = inZone(parseMoment(value), zone ?? '');
  const pieces = pictures
    .get(picture, () => parsePicture(picture))
    .map((piece) => (typeof piece === 'string' ? piece : written(moment, piece)));
  return fallbacksOf(language?.trim() ?? '', calendar?.trim() ?? '') + pieces.join('');
}

export const runtime = {
  FormatDate: (...args: Parameters<typeof formatDate>) => insideEngine(() => formatDate(...args)),
} satisfies RuntimeFunctions;
