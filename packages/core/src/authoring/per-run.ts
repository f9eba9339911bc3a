import type { RunContext } from '../contract/resolver.js';

/** State that a resolver keeps for each run, so that one resolver can serve many, also at once. */
export function perRun<T>(create: (run: RunContext) => T): (run: RunContext) => T {
  const states = new WeakMap<RunContext, T>();
  return (run) => {
    if (!states.has(run)) states.set(run, create(run));
    return states.get(run) as T;
  };
}
