// fn:transform goes through our compiler, cache and reader. See run/nested/.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { lambdaRule, STATIC_BASE } from './calls.js';

/** The hook gives nothing for a request that only the engine can serve. */
const OURS = `${hook('Transform')}($options, ${STATIC_BASE})`;

export const nestedTransform: FunctionRule = lambdaRule({
  transform: () => ({
    1: `function($options as map(*)) { let $ours := ${OURS} return if (exists($ours)) then $ours else transform($options) }`,
  }),
});
