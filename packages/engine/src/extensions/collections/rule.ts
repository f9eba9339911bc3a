// The engine would escape the patterns in a collection's URI, and lists no URIs.

import { type Lambdas, replaceWithLambdas, STATIC_BASE } from '../../rewrite/calls.js';
import type { Rule } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';
import { spaceArgument } from '../packages/module-note.js';
import { runtime } from './runtime.js';

/** There is no default collection, so with no URI the result is empty. */
const through = (name: keyof typeof runtime, first: string, author: string, space = ''): Lambdas => ({
  1: `function($uri) { data($uri)${first} ! ${runtimeName(name)}(${space}string(.), ${STATIC_BASE}${author}) }`,
  params: ['xs:string?'],
});

export const collections: Rule = {
  name: 'collections',
  runtime,
  functions: replaceWithLambdas({
    collection(first, author, context) {
      const space = spaceArgument(context);
      return through(space ? 'PackageCollection' : 'Collection', first, author, space);
    },
    'uri-collection': (first, author) => through('UriCollection', first, author),
  }),
};
