import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';
import { noteCall, noteXPath } from './unhooked-reads.js';

export const hooks = {
  Depend(kind: string, text: string) {
    const { job, reader } = host().shared;
    if (!job.tracksDependencies) return null;
    if (kind === 'environment-variable') reader.tracker.note(['environment', text]);
    else if (kind === 'function-lookup') noteCall(reader.tracker, text.slice(text.indexOf(':') + 1), kind);
    else noteXPath(reader.tracker, text, kind);
    return null;
  },
} satisfies Hooks;
