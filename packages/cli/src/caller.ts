// What the command tells a run beside its options.
import { pathToFileURL } from 'node:url';
import { CALLER, type Caller } from '@resultdoc/core/internal';
import { KINDS } from './locations.js';
import { withPlaceIn } from './plugin-errors.js';
import type { Settings } from './settings.js';
import { findModule } from './user-modules.js';

export async function callerOptions(settings: Settings, more: Caller = {}): Promise<{ [CALLER]: Caller }> {
  const { configFile, resolver, pluginFolder, functions, functionsFolder } = settings;
  const isPlugin = typeof resolver === 'string' && ![...KINDS, 'null'].includes(resolver);
  const plugin = isPlugin ? await findModule(resolver, pluginFolder) : undefined;
  const config = configFile === undefined ? undefined : pathToFileURL(configFile);
  const module = typeof functions === 'string' ? await findModule(functions, functionsFolder) : undefined;
  const wrappers = [settings.wrap ?? []].flat().filter((wrapper) => typeof wrapper === 'string');
  const wrapping = await Promise.all(wrappers.map((name) => findModule(name, settings.wrapFolder)));
  const reads = [config, plugin, module, ...wrapping].filter((uri) => uri !== undefined);
  const [label, code] = plugin ? [`the plugin ${resolver}`, plugin] : ['a resolver of the config', config];
  const caller: Caller = { hasTerminalSignal: true, ...more, reads };
  if (code) caller.explain = (error) => withPlaceIn(code, error, label);
  return { [CALLER]: caller };
}
