import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { invalidOption } from '@resultdoc/core';
import { normalise } from '@resultdoc/core/internal';
import { schemeOf, toPath } from '@resultdoc/disk';
import { isInZip, type ReadSettings, toUri } from '@resultdoc/xml';
import type { HostOptions, ReadOptions } from './options.js';

export function readSettings(options: ReadOptions & Pick<HostOptions, 'site'>): ReadSettings {
  const { catalogs = [], allowDirectories = [], xinclude, badCharacters, ignoreDtd, limits, site } = options;
  return {
    catalogs: [catalogs].flat().map((location) => (isInZip(location) ? toUri(location).href : toPath(location))),
    allowDirectories: [allowDirectories].flat().map((location) => toPath(location)),
    xinclude,
    badCharacters,
    ignoreDtd,
    limits,
    site,
  };
}

/** A URL, or a path, as a normalised URL. */
export function toBaseUri(location: string | URL | undefined): URL | undefined {
  if (typeof location !== 'string') return location && normalise(location);
  if (schemeOf(location) === undefined)
    return normalise(pathToFileURL(path.resolve(location) + (/[\\/]$/.test(location) ? path.sep : '')));
  if (URL.canParse(location)) return normalise(new URL(location));
  throw invalidOption(`baseOutputUri is neither a path nor a URL: ${location}`);
}
