import { nearestName } from '@resultdoc/core';

/** A static error, before it is given its place. */
export interface Mistake {
  code: string;
  reason: string;
  /** A prefix that is not declared. */
  missing?: string;
  /** Set if by the standard it is an error only when it is reached. */
  isLatent?: boolean;
}

/** `known` has the names that could stand in the place of `written`, spelled as they would be there. */
export function unknown(code: string, kind: string, written: string, known: readonly string[]): Mistake {
  const shortestFirst = known.toSorted((a, b) => a.length - b.length);
  const nearest = nearestName(written, shortestFirst);
  return { code, reason: `There is no ${kind} ${written}${nearest ? `. Did you mean ${nearest}?` : ''}` };
}

export function undeclaredPrefix(code: string, prefix: string, namespaces: Readonly<Record<string, string>>): Mistake {
  const nearest = nearestName(prefix, Object.keys(namespaces).filter(Boolean));
  const reason = `The prefix ${prefix} is not declared${nearest ? `. Did you mean ${nearest}?` : ''}`;
  return { code, reason, missing: prefix };
}
