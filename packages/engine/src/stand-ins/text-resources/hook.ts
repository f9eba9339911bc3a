import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';

export const hooks = {
  NoteRead: (href: string, base: string) => insideEngine(() => host().reading.textLocation(href, base)),
} satisfies Hooks;
