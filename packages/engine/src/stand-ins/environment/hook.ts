import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

export const variableOf = (name: string): string | null =>
  Object.hasOwn(process.env, name) ? (process.env[name] ?? null) : null;

export const hooks = {
  Environment(name: string) {
    currentHost().shared.reader.tracker.note(['environment', name]);
    return variableOf(name);
  },
  EnvironmentNames() {
    currentHost().shared.reader.tracker.note(['unseen', 'the stylesheet lists the environment variables']);
    return Object.keys(process.env);
  },
} satisfies Hooks;
