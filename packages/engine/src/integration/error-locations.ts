// The run-time functions that give an error the location that the user would look for.
import { runtime as atTheCall } from '../errors/at-the-call.js';
import type { Rule } from '../rewrite/rule.js';

export const errorLocations: Rule = {
  name: 'error-locations',
  runtime: atTheCall,
  // errors/tracing/rewrite.ts adds the calls of these, to the copy that is compiled to trace an error.
  lazyRuntime: { names: ['Unwound'], load: () => import('../errors/tracing/runtime.js') },
};
