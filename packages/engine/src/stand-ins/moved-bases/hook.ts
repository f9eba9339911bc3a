import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';

/** Undefined unless this is a base URI of the stylesheet that has moved. */
export function movedBase(compiledAt: string | undefined): string | undefined {
  const moves = currentHost().shared.job.compiled.facts?.movedBases;
  return moves && compiledAt && URL.canParse(compiledAt) ? moves[new URL(compiledAt).href] : undefined;
}

export const hooks = { StaticBase: (base: string) => movedBase(base) ?? base } satisfies Hooks;
