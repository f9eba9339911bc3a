import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  Unescaped: (text: string) => host().results.unescaped(text),
  Warn(text: string) {
    host().say({ kind: 'warning', text });
    return null;
  },
} satisfies Hooks;
