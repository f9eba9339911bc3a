// The engine gives a node from an external entity the base URI of its document. The hook also mends that of a node which
// the stylesheet has made, if the stylesheet has moved since it was compiled.

import { withAttributes } from '@resultdoc/xml';
import { hookOf } from '../../hook-names.js';
import { closure, lambdaRule } from '../../rewrite/calls.js';
import type { ElementRule, FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { XS } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

/** `node` is XPath for one node or none, and is evaluated twice. */
export const baseUriOf = (node: string): string =>
  `(${node} ! ${hook('EntityBase')}(root(.), ancestor-or-self::*[1]) ! ${XS}anyURI(.), base-uri(${node}))[1]`;

const functions: FunctionRule = lambdaRule({
  'base-uri': (first) => ({
    0: closure({ $focus: '.' }, `function() { (function($node as node()) { ${baseUriOf('$node')} })($focus) }`),
    1: `function($nodes) { (function($node as node()?) { ${baseUriOf('$node')} })($nodes${first}) }`,
    params: ['node()?'],
  }),
});

/** The compiler gets a module with its entities expanded, so what came from one must say where that was. */
const statedBase: ElementRule = (element, { original, base }) =>
  original.entityBase && isXsl(element) ? withAttributes(element, { 'xml:base': base.href }) : undefined;

export const entityBases: StandIn = { functions, elements: [statedBase] };
