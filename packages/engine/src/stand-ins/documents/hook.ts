import type { Hooks } from '../../hook-names.js';
import type { Author } from '../../rewrite/written-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  Doc: (href: string, base: string, author?: Author) => host().reading.node(href, base, author),
  DocAvailable(href: string, base: string, author?: Author) {
    try {
      return host().reading.node(href, base, author) !== null;
    } catch {
      return false;
    }
  },
} satisfies Hooks;
