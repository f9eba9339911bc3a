import type { AnyResolver } from '@resultdoc/core';
import { toResolver } from '@resultdoc/core';
import { resolversIn } from '@resultdoc/core/internal';
import type { PendingStylesheet } from '../jobs/compile-ahead.js';

/** A chain resolver keeps its stylesheet under this key, if that can be compiled ahead. */
export const PENDING = Symbol('pending stylesheet');

/** The stylesheets that a resolver, and those that it wraps, will compile when they are opened. */
export function chainedStylesheets(resolver: AnyResolver): PendingStylesheet[] {
  return resolversIn(toResolver(resolver)).flatMap(
    (each) => (each as { [PENDING]?: PendingStylesheet })[PENDING] ?? [],
  );
}
