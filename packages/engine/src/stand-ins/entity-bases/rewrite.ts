// The engine gives a node from an external entity the base URI of its document.

import { hookOf } from '../../hook-names.js';
import { lambdaRule } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

/** `node` is XPath for one node or none, and is evaluated twice. */
export const baseUriOf = (node: string): string =>
  `(${node}/ancestor-or-self::*[1] ! ${hook('EntityBase')}(root(.), .) ! ${XS}anyURI(.), base-uri(${node}))[1]`;

const functions: FunctionRule = lambdaRule({
  'base-uri': (first) => ({
    0: `let $focus := . return function() { (function($node as node()) { ${baseUriOf('$node')} })($focus) }`,
    1: `function($nodes) { (function($node as node()?) { ${baseUriOf('$node')} })($nodes${first}) }`,
    params: ['node()?'],
  }),
});

export const entityBases: StandIn = { functions };
