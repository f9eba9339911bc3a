// What a run must know of the user's own code: the files of it, which no result may overwrite, and where its errors lie.

import { pathToFileURL } from 'node:url';
import type { RunOptions } from '@resultdoc/core';
import { locateInModule } from './plugin-errors.js';
import { KINDS } from './resolvers/locations.js';
import type { Settings } from './settings.js';
import { findModule } from './user-modules.js';

export async function findUserCode(settings: Settings): Promise<Pick<RunOptions, 'protectedFiles' | 'mapError'>> {
  const { configFile, resolver, pluginFolder, functions, functionsFolder } = settings;
  const isPlugin = typeof resolver === 'string' && ![...KINDS, 'null'].includes(resolver);
  const plugin = isPlugin ? await findModule(resolver, pluginFolder) : undefined;
  const config = configFile === undefined ? undefined : pathToFileURL(configFile);
  const module = typeof functions === 'string' ? await findModule(functions, functionsFolder) : undefined;
  const wrappers = [settings.wrap ?? []].flat().filter((wrapper) => typeof wrapper === 'string');
  const wrapping = await Promise.all(wrappers.map((name) => findModule(name, settings.wrapFolder)));
  const protectedFiles = [config, plugin, module, ...wrapping].filter((uri) => uri !== undefined);
  const [label, code] = plugin ? [`the plugin ${resolver}`, plugin] : ['a resolver of the config', config];
  return { protectedFiles, mapError: code && ((error) => locateInModule(code, error, label)) };
}
