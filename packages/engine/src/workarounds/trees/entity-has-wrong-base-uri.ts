// The engine gives a node from an external entity the base URI of its document. The run-time function also corrects
// that of a node which the stylesheet has made: one in no document has none, and the stylesheet may have moved since it was compiled.

import { withAttributes } from '@resultdoc/xml';
import { movedBase } from '../../integration/moved-base-uris.js';
import { closure, replaceWithLambdas, STATIC_BASE } from '../../rewrite/calls.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { baseBelow, baseInEntity } from '../../run/trees/documents.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';
import { ELEMENT } from '../../saxon-types.js';
import { XS } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

/**
 * `element` is the node, if that is a processing instruction, or else the nearest element. Null where the engine's answer is right.
 * The engine does not say which module made a parentless element, so the one that is `asking` stands in.
 */
function baseOf(root: EngineDocument, element: EngineNode | null, asking?: string): string | null {
  if (element && asking && root.nodeType === ELEMENT && !root._saxonBaseUri)
    return baseBelow(new URL(asking), element).href;
  const moved = root._saxonDocUri === undefined ? movedBase(root._saxonBaseUri) : undefined;
  if (moved) return baseBelow(new URL(moved), element).href;
  return (element && baseInEntity(element)?.href) ?? null;
}

const runtime = { EntityBase: baseOf } satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

/** `node` is XPath for one node or none, and is evaluated twice. */
export const baseUriOf = (node: string): string =>
  `(${node} ! ${js('EntityBase')}(root(.), (self::processing-instruction(), ancestor-or-self::*[1])[1], ${STATIC_BASE}) ! ${XS}anyURI(.), base-uri(${node}))[1]`;

const functions: FunctionRewrite = replaceWithLambdas({
  'base-uri': (first) => ({
    0: closure({ $focus: '.' }, `function() { (function($node as node()) { ${baseUriOf('$node')} })($focus) }`),
    1: `function($nodes) { (function($node as node()?) { ${baseUriOf('$node')} })($nodes${first}) }`,
    params: ['node()?'],
  }),
});

/** The compiler gets a module with its entities expanded, so what came from one must say where that was. */
const statedBase: ElementRewrite = (element, { original, base }) =>
  original.entityBase && isXsl(element) ? withAttributes(element, { 'xml:base': base.href }) : undefined;

export const entityHasWrongBaseUri: Rule = {
  name: 'entity-has-wrong-base-uri',
  runtime,
  functions,
  elements: [statedBase],
};
