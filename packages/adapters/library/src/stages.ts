// The further stylesheets of a run are opened one after another. They compile side by side, into the cache.
import { type Resolver, resolversIn } from '@resultdoc/core/internal';

/** Under this key, a resolver has the function that compiles its stylesheet. */
export const COMPILE = Symbol('compile');

interface Stage {
  [COMPILE]?: ((signal: AbortSignal) => Promise<unknown>) | undefined;
}

/** Gives the function that stops the work, if there is any. A fault is left for when its stage is opened. */
export function compileStages(resolver: Resolver): (() => void) | undefined {
  const compilers = resolversIn(resolver).flatMap((each) => (each as Stage)[COMPILE] ?? []);
  if (compilers.length === 0) return undefined;
  const done = new AbortController();
  for (const compile of compilers) compile(done.signal).catch(() => {});
  return () => done.abort();
}
