import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';
import { signFor } from './signs.js';

export const hooks = {
  Unescaped: (text: string) => host().results.unescaped(text),
  UnescapedLater: signFor,
  /** Only files from earlier releases call this. */
  Warn(text: string) {
    host().say({ kind: 'warning', text });
    return null;
  },
} satisfies Hooks;
