// The engine would escape the patterns in a collection's URI, and lists no URIs.

import { hookName } from '../../hook-names.js';
import { type Lambdas, lambdaRule, STATIC_BASE } from '../../rewrite/calls.js';
import type { StandIn } from '../../rewrite/stand-in.js';
import type { hooks } from './hook.js';

/** There is no default collection, so with no URI the result is empty. */
const through =
  (name: keyof typeof hooks) =>
  (first: string, author: string): Lambdas => ({
    1: `function($uri) { data($uri)${first} ! ${hookName(name)}(string(.), ${STATIC_BASE}${author}) }`,
    params: ['xs:string?'],
  });

export const collections: StandIn = {
  functions: lambdaRule({ collection: through('Collection'), 'uri-collection': through('UriCollection') }),
};
