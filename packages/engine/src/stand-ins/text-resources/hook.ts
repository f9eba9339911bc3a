import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  NoteRead: (href: string, base: string) => insideEngine(() => host().reading.textLocation(href, base)),
  TextInZip: (href: string, base: string, encoding: string | null) =>
    insideEngine(() => host().reading.textInZip(href, base, encoding ?? undefined) ?? null),
  /** Null for anything but a part of a zip. */
  HasTextInZip(href: string, base: string, encoding: string | null) {
    try {
      return host().reading.textInZip(href, base, encoding ?? undefined) === undefined ? null : true;
    } catch {
      return false;
    }
  },
} satisfies Hooks;
