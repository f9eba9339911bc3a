// The engine gives a node from an external entity the base URI of its document.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { lambdaRule, XS } from './calls.js';

/** `node` is XPath for one node or none, and is evaluated twice. */
export const baseUriOf = (node: string): string =>
  `(${node}/ancestor-or-self::*[1] ! ${hook('EntityBase')}(root(.), .) ! ${XS}anyURI(.), base-uri(${node}))[1]`;

export const entityBases: FunctionRule = lambdaRule({
  'base-uri': (first) => ({
    0: `let $focus := . return function() { (function($node as node()) { ${baseUriOf('$node')} })($focus) }`,
    1: `function($nodes) { (function($node as node()?) { ${baseUriOf('$node')} })($nodes${first}) }`,
  }),
});
