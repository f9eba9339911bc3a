import type { Params } from './params.js';

/** Gives the names of the parameters that something else takes. Undefined if it may take any. */
export type Taker = () => Promise<readonly string[] | undefined>;

const takers = new WeakMap<Params, Taker[]>();

/** Says that the same parameters go to another stylesheet too, so one that only it declares is no mistake. */
export function alsoGivenTo(params: Params | undefined, taker: Taker): void {
  if (params) takers.set(params, [...otherTakersOf(params), taker]);
}

export const otherTakersOf = (params: Params): Taker[] => takers.get(params) ?? [];
