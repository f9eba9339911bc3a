// fn:transform goes through our compiler, cache and reader.

import { hookName } from '../../hook-names.js';
import { lambdaRule, STATIC_BASE } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';

/** The hook gives nothing for a request that only the engine can serve. */
const OURS = `${hookName('Transform')}($options, ${STATIC_BASE})`;

const functions: FunctionRule = lambdaRule({
  transform: () => ({
    1: `function($options as map(*)) { let $ours := ${OURS} return if (exists($ours)) then $ours else transform($options) }`,
    params: ['map(*)'],
  }),
});

export const nestedTransform: StandIn = { functions };
