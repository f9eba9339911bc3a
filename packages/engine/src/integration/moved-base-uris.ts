// A SEF has the base URIs that its modules had when it was compiled, and the engine refuses a SEF that has been edited.
// So a run-time function says where each module is now. The workaround entity-has-wrong-base-uri does the same for the
// nodes that a stylesheet makes.

import { STATIC_BASE } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { FN, XS } from '../stylesheet/names.js';

/** Undefined unless this is a base URI of the stylesheet that has moved. */
export function movedBase(compiledAt: string | undefined): string | undefined {
  const moves = currentHost().shared.job.compiled.metadata?.movedBases;
  return moves && compiledAt && URL.canParse(compiledAt) ? moves[new URL(compiledAt).href] : undefined;
}

const runtime = { StaticBase: (base: string) => movedBase(base) ?? base } satisfies RuntimeFunctions;

const functions: FunctionRewrite = (name, arity) =>
  name === `${FN}static-base-uri` && arity === 0 ? { call: () => `${STATIC_BASE}[.] ! ${XS}anyURI(.)` } : undefined;

export const movedBaseUris: Rule = { name: 'moved-base-uris', runtime, functions };
