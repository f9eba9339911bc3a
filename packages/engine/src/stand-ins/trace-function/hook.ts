import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  Trace(label: string, value: string) {
    host().say({ kind: 'trace', text: `${label}${label && ': '}${value}` });
    return null;
  },
} satisfies Hooks;
