// The engine evaluates the sort key once for each group, in the order in which they were formed.
import type { Hooks } from '../../hook-names.js';

interface Ranks {
  ofGroups: number[];
  given: number;
}

/** `order` has the numbers of the groups, counted from 1, as they are to be run. */
function ranksOf(order: string): Ranks {
  const ofGroups: number[] = [];
  for (const [rank, group] of order.split(' ').entries()) ofGroups[Number(group) - 1] = rank;
  return { ofGroups, given: 0 };
}

export const hooks = {
  Ranks: ranksOf,
  /** Its second argument depends on the group, so that the call is made for each. */
  NextRank: (ranks: Ranks) => ranks.ofGroups[ranks.given++],
} satisfies Hooks;
