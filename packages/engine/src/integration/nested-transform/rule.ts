// fn:transform goes through our compiler, cache and reader.

import { replaceWithLambdas, STATIC_BASE } from '../../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';

/** The run-time function gives nothing for a request that only the engine can serve. */
const OURS = `${runtimeName('Transform')}($options, ${STATIC_BASE})`;

const functions: FunctionRewrite = replaceWithLambdas({
  transform: () => ({
    1: `function($options as map(*)) { let $ours := ${OURS} return if (exists($ours)) then $ours else transform($options) }`,
    params: ['map(*)'],
  }),
});

export const nestedTransform: Rule = {
  name: 'nested-transform',
  lazyRuntime: { names: ['Transform'], load: () => import('./runtime.js') },
  functions,
};
