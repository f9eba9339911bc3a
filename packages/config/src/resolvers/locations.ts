import fs from 'node:fs';
import type { AnyResolver } from '@resultdoc/core';
import { alreadyExists, invalidOption } from '@resultdoc/core';
import { displayName, isRemote, toPath } from '@resultdoc/disk';
import { fileResolver } from '@resultdoc/resolver-file';
import type { Settings } from '../settings.js';
import { importOptional } from '../user-modules.js';

export type Kind = 'file' | 'zip' | 's3' | 'http';

export const KINDS: readonly string[] = ['file', 'zip', 's3', 'http'] satisfies Kind[];

export const isLocal = (location: string | undefined): location is string =>
  location !== undefined && !isRemote(location);

export function kindOf(location: string): Kind {
  if (/^s3:\/\//i.test(location)) return 's3';
  if (/^https?:\/\//i.test(location)) return 'http';
  if (!isLocal(location)) throw invalidOption('An output is a path, or an s3://, http:// or https:// location');
  return /\.(?:zip|epub)$/i.test(location) ? 'zip' : 'file';
}

async function remoteOrArchive(
  kind: Kind,
  location: string,
  { ifExists, headers, dryRun }: Settings,
  options: object,
): Promise<AnyResolver> {
  if (kind === 's3')
    return (await importOptional('@resultdoc/resolver-s3', 'Writing to S3')).s3Resolver({
      base: location,
      ifExists,
      ...options,
      dryRun,
    });
  if (kind === 'http') {
    return (await importOptional('@resultdoc/resolver-http', 'Writing to a URL')).httpResolver({
      base: location,
      ifExists,
      headers,
      ...options,
      dryRun,
    });
  }
  const { zipResolver } = await importOptional('@resultdoc/resolver-zip', 'Writing an archive');
  const archive = zipResolver({ file: location, ...options, dryRun });
  if (!ifExists || ifExists === 'overwrite' || !fs.existsSync(toPath(location))) return archive;
  // An archive is one file, so the policy holds for all of it.
  const status = alreadyExists(displayName(location), ifExists);
  return { baseUri: archive.baseUri, resolve: () => ({ write: () => status }) };
}

/** The resolver for a location, as -o or a route gives it. */
export async function loadResolver(
  location: string,
  settings: Settings,
  options: object = {},
  kind: Kind = kindOf(location),
): Promise<AnyResolver> {
  const { allowDirectories, ifExists, dryRun, jobs } = settings;
  if (kind === 'file')
    return fileResolver({ directory: location, allowDirectories, ifExists, thread: jobs !== 1, ...options, dryRun });
  return remoteOrArchive(kind, location, settings, options);
}
