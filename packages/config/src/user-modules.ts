import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf, withOptionalPackages } from '@resultdoc/core';
import { systemCode } from '@resultdoc/disk';

/** What a plugin is written with. An install from git, a global one, and pnpm all keep these out of the project's sight. */
const PLUGIN_PACKAGES = ['@resultdoc/core', '@resultdoc/disk', '@resultdoc/compact-map'];

async function createLoader(folder: string, alias: Record<string, string> = {}): Promise<import('jiti').Jiti> {
  const { createJiti } = await import('jiti');
  return createJiti(path.join(folder, 'project.js'), { fsCache: false, interopDefault: false, alias });
}

function resolvedFrom(module: URL | string, name: string): string | undefined {
  try {
    return createRequire(module).resolve(name);
  } catch {
    return undefined;
  }
}

/** The command's own copies of those packages that a module cannot find. */
function fallbackAliases(module: URL): Record<string, string> {
  const lacking = PLUGIN_PACKAGES.filter((name) => !resolvedFrom(module, name));
  return Object.fromEntries(
    lacking.flatMap((name) => {
      const own = resolvedFrom(import.meta.url, name);
      return own ? [[name, own]] : [];
    }),
  );
}

const lacksPluginPackage = (error: unknown): boolean =>
  /MODULE_NOT_FOUND$/.test(systemCode(error) ?? '') && PLUGIN_PACKAGES.some((name) => messageOf(error).includes(name));

export const isPathLike = (name: string): boolean => /^\.{1,2}[\\/]|^file:/.test(name) || path.isAbsolute(name);

/** The URL of a module, by path or package name, as the project in `folder` sees it. */
export async function findModule(name: string, folder: string): Promise<URL | undefined> {
  const file = name.startsWith('file:') ? new URL(name) : pathToFileURL(path.resolve(folder, name));
  if ((isPathLike(name) || /\.[cm]?[jt]s$/.test(name)) && fs.statSync(file, { throwIfNoEntry: false })?.isFile())
    return file;
  const found = (await createLoader(folder)).esmResolve(name, { try: true });
  return found ? new URL(found) : undefined;
}

export const isTypeScript = (uri: URL): boolean => /\.[cm]?ts$/.test(uri.pathname);

/** Imports JavaScript or TypeScript. */
export async function importModule(uri: URL): Promise<Record<string, unknown>> {
  async function withLoader(): Promise<Record<string, unknown>> {
    const module = await (await createLoader(process.cwd(), fallbackAliases(uri))).import<Record<string, unknown>>(
      uri.href,
    );
    // The loader gives what CommonJS exports as it is, where Node makes it the default export.
    return typeof module === 'function' ? { default: module } : module;
  }
  if (isTypeScript(uri)) return withLoader();
  return import(uri.href).catch((error: unknown) => (lacksPluginPackage(error) ? withLoader() : Promise.reject(error)));
}

const imported = new Map<string, { source: Buffer; module: Promise<Record<string, unknown>> }>();
let edits = 0;

/** Imports a file again if it has been edited, as a config may be while a build is watched. */
export function importCurrent(file: string, source: Buffer): Promise<Record<string, unknown>> {
  const known = imported.get(file);
  if (known?.source.equals(source)) return known.module;
  const uri = pathToFileURL(file);
  // Node keeps CommonJS by its path, and other modules by their URL.
  delete createRequire(file).cache[file];
  if (known && !isTypeScript(uri)) uri.search = String(++edits);
  const module = importModule(uri);
  imported.set(file, { source, module });
  return module;
}

interface OptionalPackages {
  '@resultdoc/bullmq': typeof import('@resultdoc/bullmq');
  '@resultdoc/resolver-http': typeof import('@resultdoc/resolver-http');
  '@resultdoc/resolver-s3': typeof import('@resultdoc/resolver-s3');
  '@resultdoc/resolver-zip': typeof import('@resultdoc/resolver-zip');
  '@resultdoc/xsd': typeof import('@resultdoc/xsd');
}

/** Looks beside the CLI, then in the user's project, as the CLI may be installed globally. */
export function importOptional<Name extends keyof OptionalPackages>(
  name: Name,
  purpose: string,
): Promise<OptionalPackages[Name]> {
  return withOptionalPackages([name], purpose, () =>
    import(name).catch(async (error: unknown) => {
      const local = await findModule(name, process.cwd());
      return local ? import(local.href) : Promise.reject(error);
    }),
  );
}
