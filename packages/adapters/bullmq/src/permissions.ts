import { fileURLToPath } from 'node:url';
import { type AnyResolver, type Awaitable, ResultDocError, tee, withOptionalPackages } from '@resultdoc/core';
import { isInside, realLocation, toPath } from '@resultdoc/disk';
import { fileResolver } from '@resultdoc/resolver-file';
import { nullResolver } from '@resultdoc/resolver-null';
import type { Functions } from '@resultdoc/runtime';
import { asDryRun, checkFollows } from '@resultdoc/runtime';
import { NO_OUTPUT, type RunSpec } from './spec.js';

/** What a worker's operator lets runs do. With none of it, a run can only discard its results. */
export interface Permissions {
  /** Folders, and s3://bucket/prefix/ locations, that runs may write in. */
  allowOutputs?: readonly string[] | undefined;
  /** The resolvers that runs may ask for by name. Each is made for one job, with the operator's own options. */
  plugins?: Readonly<Record<string, () => Awaitable<AnyResolver>>> | undefined;
  /** The JavaScript functions that runs may ask for by name. */
  functions?: Readonly<Record<string, Functions>> | undefined;
}

export const isS3 = (location: string): boolean => /^s3:\/\//i.test(location);

export const loadS3 = (purpose: string): Promise<typeof import('@resultdoc/resolver-s3')> =>
  withOptionalPackages(['@resultdoc/resolver-s3'], purpose, () => import('@resultdoc/resolver-s3'));

export async function s3Folder(location: string): Promise<URL> {
  const { s3Resolver } = await loadS3('Writing to S3');
  return s3Resolver({ base: location }).baseUri as URL;
}

async function isAllowed(base: URL, allowed: readonly string[]): Promise<boolean> {
  if (base.protocol === 's3:') {
    const folders = await Promise.all(allowed.filter(isS3).map(s3Folder));
    return folders.some((folder) => base.href.startsWith(folder.href));
  }
  const folder = base.protocol === 'file:' && realLocation(fileURLToPath(base));
  return (
    folder !== false && allowed.some((location) => !isS3(location) && isInside(realLocation(toPath(location)), folder))
  );
}

export function permittedFunctions(
  { functions: name }: RunSpec,
  { functions = {} }: Permissions,
): Functions | undefined {
  if (name === undefined) return undefined;
  if (Object.hasOwn(functions, name)) return functions[name];
  throw new ResultDocError(
    'RDQU0002',
    `A worker may not load "${name}". Its operator allows functions with \`startWorker.functions\``,
  );
}

/** The resolver for one job of a run. Throws if the operator has not allowed it. */
export async function permittedResolver(
  spec: RunSpec,
  { allowOutputs = [], plugins = {} }: Permissions,
  clearDebris: boolean,
): Promise<AnyResolver> {
  const { resolver, ifExists, dryRun } = spec;
  if (resolver === 'null') return nullResolver();
  const base = new URL(spec.base);
  if (!(resolver && spec.base === NO_OUTPUT) && !(await isAllowed(base, allowOutputs))) {
    throw new ResultDocError(
      'RDQU0002',
      `A worker may not write in ${base.href}. Its operator allows places with \`startWorker.allowOutputs\``,
    );
  }
  if (resolver) {
    const plugin = Object.hasOwn(plugins, resolver) && plugins[resolver];
    if (!plugin)
      throw new ResultDocError(
        'RDQU0002',
        `A worker may not load "${resolver}". Its operator allows plugins with \`startWorker.plugins\``,
      );
    const real = await plugin();
    const produced = dryRun ? asDryRun(real) : real;
    checkFollows(real, ifExists, `The plugin ${resolver}`);
    // tee moves each path to the plugin's own base.
    return spec.base === NO_OUTPUT ? tee(produced) : produced;
  }
  if (base.protocol === 'file:') return fileResolver({ directory: base, ifExists, clearDebris, dryRun });
  const { s3Resolver } = await loadS3('Writing to S3');
  return s3Resolver({ base: decodeURIComponent(base.href), ifExists, dryRun });
}
