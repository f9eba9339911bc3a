import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  Doc: (href: string, base: string) => host().reading.node(href, base),
  DocAvailable(href: string, base: string) {
    try {
      return host().reading.node(href, base) !== null;
    } catch {
      return false;
    }
  },
} satisfies Hooks;
