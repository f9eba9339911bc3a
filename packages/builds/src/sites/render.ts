// Turns a site that relied on the browser's XSLT into one that does not.
import path from 'node:path';
import { invalidOption, type RunReport } from '@resultdoc/core';
import { displayName, isInside, toPath, tryStat } from '@resultdoc/disk';
import { readSettings } from '@resultdoc/runtime';
import { runTransform, type TransformHooks } from '@resultdoc/runtime/jobs';
import { XmlReader } from '@resultdoc/xml';
import type { CopiedFile } from '../copy.js';
import type { BuildOptions } from '../options.js';
import { findPages } from './pages.js';
import { RenderedSite } from './rendered-site.js';

/** The pages say what runs on what, and the site says where the results go. */
const NOT_FOR_SITES = ['stylesheet', 'inputs', 'at', 'functions', 'read', 'initialTemplate', 'limit'] as const;

/** `copies` has the files of the site, and whatever else the build copies. */
export async function renderSite(
  options: BuildOptions,
  base: URL | undefined,
  copies: CopiedFile[],
  hooks: TransformHooks,
): Promise<RunReport> {
  const site = toPath(options.render as string | URL);
  const stray = NOT_FOR_SITES.find((name) => options[name] !== undefined);
  if (stray) throw invalidOption(`A site that is rendered takes no "${stray}"`);
  if (!tryStat(site)?.isDirectory())
    throw invalidOption(`render needs the folder of a site, and ${displayName(site)} is a file`);
  if (base?.protocol === 'file:' && path.relative(site, toPath(base)) === '')
    throw invalidOption(`The site's files are copied, so the output must be another folder than ${displayName(site)}`);
  const reader = new XmlReader(readSettings({ ...options, site }));
  const own = new Map(copies.filter(({ file }) => isInside(site, file)).map((each) => [each.file, each]));
  const inputs = await findPages(site, [...own.values()], reader);
  const rendered = new RenderedSite(reader);
  return runTransform(
    { ...options, stylesheet: undefined, site, inputs, keepFolders: true },
    {
      ...hooks,
      collect: rendered.collect,
      async finish(delivery, run) {
        await rendered.deliver(copies, delivery, run);
        await hooks.finish(delivery, run);
      },
    },
  );
}
