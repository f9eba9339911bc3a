import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

function toMilliseconds(text: string): string {
  return text.replace(/(:\d\d\.\d{3})(\d+)/, (_, kept: string, rest: string) => {
    if (Number(rest) > 0)
      currentHost().say({ kind: 'warning', text: 'Times are kept to the millisecond, and further digits are cut' });
    return kept;
  });
}

export const hooks = { Milliseconds: toMilliseconds } satisfies Hooks;
