// The picture of the date formatters, by section 9.8.4.1 of Functions and Operators 3.1.
import { ResultDocError } from '@resultdoc/core';

/** What stands in square brackets. */
export interface Marker {
  component: string;
  /** Empty for the component's default. */
  token: string;
  /** `o` asks for an ordinal, and `t` for Z in the place of +00:00. */
  modifier: string;
  /** Undefined where there is no width, or it is `*`. */
  least: number | undefined;
  most: number | undefined;
}

export function badPicture(text: string, fault: string): ResultDocError {
  return new ResultDocError('FOFD1340', `Cannot use "${text}" in the picture of a date or a time: ${fault}`);
}

const PIECE = /\[\[|\]\]|\[([^[\]]*)\]|[^[\]]+|./gs;
const WIDTH = /^(\*|\d+)(?:-(\*|\d+))?$/;

function parseMarker(written: string): Marker {
  const text = written.replace(/\s/g, '');
  const comma = text.lastIndexOf(',');
  const [, component, presentation = ''] =
    /^([YMDdFWwHhPmsfZzCE])(.*)$/s.exec(comma < 0 ? text : text.slice(0, comma)) ?? [];
  if (!component) throw badPicture(`[${written}]`, 'it names no component');
  const width = comma < 0 ? [] : WIDTH.exec(text.slice(comma + 1));
  const [least, most] = [width?.[1], width?.[2]].map((size) =>
    size === undefined || size === '*' ? undefined : Number(size),
  );
  if (!width || least === 0 || (most !== undefined && most < (least ?? 1)))
    throw badPicture(`[${written}]`, 'its width is wrong');
  // A letter alone is a token, unless it can only be a modifier.
  const hasModifier = /.[atco]$|^[tco]$/s.test(presentation);
  const token = hasModifier ? presentation.slice(0, -1) : presentation;
  return { component, token, modifier: hasModifier ? presentation.slice(-1) : '', least, most };
}

export function parsePicture(picture: string): Array<string | Marker> {
  return [...picture.matchAll(PIECE)].map(([piece, marker]) => {
    if (marker !== undefined) return parseMarker(marker);
    if (piece === '[' || piece === ']') throw badPicture(picture, `a "${piece}" stands alone`);
    return piece.replace(/^([[\]])\1$/, '$1');
  });
}
