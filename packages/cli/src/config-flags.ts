// The settings of a config that steer the command itself, and so are needed before a job begins.

import type { CommandSettings } from '@resultdoc/config';
import { type CommandName, flagsOf } from './command-table.js';
import { FLAG_OF_SETTING, type Flags } from './flags.js';
import { loadConfigOf } from './settings.js';

/** These settings belong to the job that the config describes, so only `build` takes them. */
const ONLY_FOR_BUILD = ['watch', 'explain'];

/** Fills in the flags that the command takes, and that were not given. */
export async function withConfigFlags(command: CommandName, given: Flags): Promise<Flags> {
  const known = flagsOf(command);
  if (!known.config) return given;
  // The command loads the config again, and reports a fault in it in the way that the flags ask for.
  const loaded = await loadConfigOf(given).catch(() => undefined);
  const settings = Object.entries(FLAG_OF_SETTING)
    .filter(([, flag]) => known[flag] && given[flag] === undefined)
    .filter(([, flag]) => command === 'build' || !ONLY_FOR_BUILD.includes(flag))
    .map(([name, flag]) => [flag, loaded?.config[name as keyof CommandSettings]]);
  return { ...given, ...Object.fromEntries(settings.filter(([, value]) => value !== undefined)) };
}
