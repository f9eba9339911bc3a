import type { ErrorCaller } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { TraceSite } from '../../compiled.js';

const MOST_CALLERS = 100;

/** Of the sites that an error has passed, the first in each call says how far that call had got. */
export function callersAt(passed: readonly number[], sites: readonly TraceSite[]): ErrorCaller[] {
  const callers: ErrorCaller[] = [];
  let current: number | undefined;
  for (const number of passed) {
    const { module, line, declaration } = sites[number] as TraceSite;
    if (declaration !== current)
      callers.push({ name: sites[declaration]?.name ?? '', module: displayName(new URL(module)), line });
    // The declaration's own site is the last of a call. If it comes again, that is a call from itself.
    current = number === declaration ? undefined : declaration;
  }
  return callers.slice(0, MOST_CALLERS);
}
