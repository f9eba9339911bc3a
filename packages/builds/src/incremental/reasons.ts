import { displayName } from '@resultdoc/disk';
import type { Probe } from '@resultdoc/xml';

export function fileChange(name: string, before: string, now: string): string {
  if (now === 'absent') return `${name} has been removed`;
  return before === 'absent' ? `${name} has appeared` : `${name} has changed`;
}

export const unseenReason = (why: string): string => `not all that it depends on can be seen: ${why}`;

/** Says that a probe has another answer than it had. */
export function describeChange(probe: Probe, before: string, now: string): string {
  switch (probe[0]) {
    case 'listing':
      return `the listing of ${displayName(probe[1])} has changed`;
    case 'environment':
      return `the environment variable ${probe[1]} has changed`;
    case 'today':
      return 'the stylesheet reads the clock, and this is another day';
    case 'time':
      return 'the stylesheet reads the time of day';
    case 'unseen':
      return unseenReason(probe[1]);
    default:
      return fileChange(displayName(probe[1]), before, now);
  }
}
