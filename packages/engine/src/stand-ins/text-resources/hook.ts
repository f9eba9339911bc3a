import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  NoteRead: (href: string, base: string) => insideEngine(() => host().reading.textLocation(href, base)),
  OwnText: (href: string, base: string, encoding: string | null) =>
    insideEngine(() => host().reading.ownText(href, base, encoding ?? undefined) ?? null),
  /** Null for a text that the engine is to read. */
  HasOwnText(href: string, base: string, encoding: string | null) {
    try {
      return host().reading.ownText(href, base, encoding ?? undefined) === undefined ? null : true;
    } catch {
      return false;
    }
  },
} satisfies Hooks;
