import { ResultDocError } from '@resultdoc/core';
import { insideEngine } from '../../../errors/inside-engine.js';
import { Memo } from '../../../memo.js';
import { expandName } from '../../../params.js';
import { currentHost } from '../../../run/host.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import type { SefNode } from '../../../saxon-types.js';
import { isVersion1, readDecimalFormats } from '../../../sef/declarations.js';
import { formatted } from './formatting.js';
import { DEFAULT_SYMBOLS, type Picture, parsePicture } from './picture.js';

/** For each stylesheet, by the arguments that chose them. */
const pictures = new WeakMap<SefNode, Memo<Picture>>();

function pictureOf(sef: SefNode, text: string, name: string | null, prefixes: string): Picture {
  const declared = readDecimalFormats(sef).get(name === null ? '' : (expandName(name, JSON.parse(prefixes)) ?? '?'));
  if (!declared && name !== null)
    throw new ResultDocError('FODF1280', `There is no xsl:decimal-format named "${name}"`);
  return parsePicture(text, { ...DEFAULT_SYMBOLS, ...declared }, isVersion1(sef));
}

/** `value` is a string if it is an integer or a decimal. `prefixes` is JSON, for those that `name` may have. */
function formatNumber(
  value: string | number | null,
  isFloat: boolean,
  text: string,
  name: string | null,
  prefixes: string,
): string {
  const { sef } = currentHost().shared;
  let known = pictures.get(sef);
  if (!known) {
    known = new Memo();
    pictures.set(sef, known);
  }
  const key = name === null ? text : [text, name, prefixes].join('\0');
  const picture = known.get(key, () => insideEngine(() => pictureOf(sef, text, name, prefixes)));
  return formatted(value ?? Number.NaN, isFloat, picture);
}

export const runtime = { FormatNumber: formatNumber } satisfies RuntimeFunctions;
