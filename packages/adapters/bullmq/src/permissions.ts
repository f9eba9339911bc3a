import { fileURLToPath } from 'node:url';
import { type AnyResolver, type Awaitable, ResultDocError, tee } from '@resultdoc/core';
import {
  asFolder,
  encodePath,
  invalidOption,
  isInside,
  optionalPackage,
  realLocation,
  toPath,
} from '@resultdoc/core/internal';
import { fileResolver } from '@resultdoc/resolver-file';
import { nullResolver } from '@resultdoc/resolver-null';
import { NO_OUTPUT, type RunSpec } from './spec.js';

/** What a worker's operator lets runs do. With none of it, a run can only be a dry one. */
export interface Permissions {
  /** Folders, and s3://bucket/prefix/ locations, that runs may write in. */
  allowOutputs?: readonly string[] | undefined;
  /** The resolvers that runs may ask for by name. Each is made for one job, with the operator's own options. */
  plugins?: Readonly<Record<string, () => Awaitable<AnyResolver>>> | undefined;
}

export const isS3 = (location: string): boolean => /^s3:\/\//i.test(location);

export function s3Folder(location: string): URL {
  const uri = `s3://${encodePath(location.slice('s3://'.length))}`;
  if (!URL.canParse(uri) || !new URL(uri).host) throw invalidOption('An S3 location is written s3://bucket/prefix/');
  return asFolder(new URL(uri));
}

function isAllowed(base: URL, allowed: readonly string[]): boolean {
  if (base.protocol === 's3:')
    return allowed.some((location) => isS3(location) && base.href.startsWith(s3Folder(location).href));
  const folder = base.protocol === 'file:' && realLocation(fileURLToPath(base));
  return (
    folder !== false && allowed.some((location) => !isS3(location) && isInside(realLocation(toPath(location)), folder))
  );
}

/** The resolver for one job of a run. Throws if the operator has not allowed it. */
export async function permittedResolver(
  spec: RunSpec,
  { allowOutputs = [], plugins = {} }: Permissions,
  clearDebris: boolean,
): Promise<AnyResolver> {
  const { resolver, ifExists } = spec;
  if (resolver === 'null') return nullResolver();
  const base = new URL(spec.base);
  if (!(resolver && spec.base === NO_OUTPUT) && !isAllowed(base, allowOutputs)) {
    throw new ResultDocError(
      'RDQU0002',
      `A worker may not write in ${base.href}. Its operator allows places with --allow-dir`,
    );
  }
  if (resolver) {
    const plugin = Object.hasOwn(plugins, resolver) && plugins[resolver];
    if (!plugin)
      throw new ResultDocError(
        'RDQU0002',
        `A worker may not load "${resolver}". Its operator allows plugins with --allow-plugin`,
      );
    // tee moves each path to the plugin's own base.
    return spec.base === NO_OUTPUT ? tee(await plugin()) : plugin();
  }
  if (base.protocol === 'file:') return fileResolver({ directory: base, ifExists, clearDebris });
  const { s3Resolver } = await optionalPackage(
    '@resultdoc/resolver-s3',
    'Writing to S3',
    () => import('@resultdoc/resolver-s3'),
  );
  return s3Resolver({ base: decodeURIComponent(base.href), ifExists });
}
