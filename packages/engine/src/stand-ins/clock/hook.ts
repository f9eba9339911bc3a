import { ResultDocError } from '@resultdoc/core';
import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

/** The convention of reproducible builds: seconds since 1970. */
const VARIABLE = 'SOURCE_DATE_EPOCH';

/** The time that the environment has fixed, as an xs:dateTime in UTC. */
export function fixedTime(): string | null {
  const seconds = process.env[VARIABLE];
  if (!seconds) return null;
  if (!/^\d{1,11}$/.test(seconds))
    throw new ResultDocError('RDOP0001', `${VARIABLE} must be a whole number of seconds since 1970, not "${seconds}"`);
  return new Date(Number(seconds) * 1000).toISOString();
}

export const hooks = {
  Clock(asksTimeOfDay: boolean) {
    const { shared, refuse } = currentHost();
    const { tracker } = shared.reader;
    tracker.note(['environment', VARIABLE]);
    if (!process.env[VARIABLE]) {
      tracker.note(['today']);
      if (asksTimeOfDay) tracker.note(['time']);
    }
    try {
      return fixedTime();
    } catch (error) {
      return refuse(error as ResultDocError);
    }
  },
} satisfies Hooks;
