import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import type { Author } from '../../rewrite/written-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  NoteRead: (href: string, base: string, author?: Author) =>
    insideEngine(() => host().reading.textLocation(href, base, author)),
  OwnText: (href: string, base: string, encoding: string | null, author?: Author) =>
    insideEngine(() => host().reading.ownText(href, base, encoding ?? undefined, author) ?? null),
  /** Null for a text that the engine is to read. */
  HasOwnText(href: string, base: string, encoding: string | null, author?: Author) {
    try {
      return host().reading.ownText(href, base, encoding ?? undefined, author) === undefined ? null : true;
    } catch {
      return false;
    }
  },
} satisfies Hooks;
