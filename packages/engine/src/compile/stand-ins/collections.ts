// The engine would escape the patterns in a collection's URI, and lists no URIs. See run/collections/.
import { type HookName, hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { type Lambdas, lambdaRule, STATIC_BASE } from './calls.js';

/** There is no default collection, so with no URI the result is empty. */
const through =
  (name: HookName) =>
  (first: string): Lambdas => ({
    1: `function($uri) { zero-or-one(data($uri)${first}) ! ${hook(name)}(string(.), ${STATIC_BASE}) }`,
  });

export const collections: FunctionRule = lambdaRule({
  collection: through('Collection'),
  'uri-collection': through('UriCollection'),
});
