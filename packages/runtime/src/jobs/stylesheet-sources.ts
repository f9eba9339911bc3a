// The ways to give a stylesheet that is not compiled yet, or is a SEF.

import { invalidOption } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { INLINE_NAME, type PackageSource } from '@resultdoc/engine-saxonjs';
import { decodeAll, toUri } from '@resultdoc/xml';
import { isXmlText } from '../options/inputs.js';
import type { CompileOptions, PackageOptions } from '../options/options.js';
import type { StylesheetSource } from '../options/stylesheet.js';
import { toParams } from './engine-params.js';

export interface Located {
  uri: URL;
  /** Undefined if it is to be read from its URI. */
  text: string | undefined;
}

const isSefText = (text: string): boolean => /^\s*\{\s*"/.test(text);

function inline(content: string | Uint8Array, location: string | URL = INLINE_NAME): Located {
  const uri = toUri(location);
  return { uri, text: (typeof content === 'string' ? content : decodeAll(content, displayName(uri))).trimStart() };
}

/** The fragment of a URL names a stylesheet that is embedded in another document. */
export function locate(source: StylesheetSource): Located {
  if (typeof source === 'string' && source.trim() === '') throw invalidOption('stylesheet is an empty string');
  if (source instanceof Uint8Array) return inline(source);
  if (typeof source === 'string' && (isXmlText(source) || isSefText(source))) return inline(source);
  if (typeof source === 'string' || source instanceof URL) return { uri: toUri(source), text: undefined };
  const { N, text, uri } = (source ?? {}) as { N?: unknown; text?: unknown; uri?: string | URL };
  if (N === 'package') return inline(JSON.stringify(source));
  if (typeof text === 'string' || text instanceof Uint8Array) return inline(text, uri);
  throw invalidOption('stylesheet must be a path, a URL, XSLT as text, a SEF, { text, uri }, or what compile() gave');
}

/** Undefined if there are none. */
export function toPackages(packages: CompileOptions['packages']): PackageSource[] | undefined {
  const sources = [packages ?? []].flat().map((given): PackageSource => {
    const { file, params, ...rest } =
      typeof given === 'string' || given instanceof URL ? ({ file: given } as PackageOptions) : { ...given };
    if (!file) throw invalidOption('Each of `packages` must be a path, a URL or { file }');
    return { ...rest, uri: toUri(file).href, params: toParams(params) };
  });
  return sources.length > 0 ? sources : undefined;
}
