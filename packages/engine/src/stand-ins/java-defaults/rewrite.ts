// Where the standard leaves a choice, these make the one that Saxon for Java makes.

import { withAttributes } from '@resultdoc/xml';
import { hookOf } from '../../hook-names.js';
import type { Argument } from '../../rewrite/argument.js';
import { callAfter, STATIC_BASE } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { ElementRule, FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { CODEPOINT } from '../../stylesheet/collation-uris.js';
import { FN, XS } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { choosesOrder } from '../collations/rewrite.js';
import type { hooks as uriHooks } from '../resolved-uris/hook.js';
import type { hooks } from './hook.js';

const sortOrder: ElementRule = (element, context) => {
  if (!context.javaDefaults || !isXsl(element, 'sort', 'merge-key') || choosesOrder(element)) return undefined;
  return withAttributes(element, { collation: CODEPOINT });
};

const OF_DOCUMENTS = ['document-uri', 'base-uri'].map((local) => FN + local);
const OF_OTHERS = ['static-base-uri', 'current-output-uri', 'uri-collection', 'unparsed-entity-uri'].map(
  (local) => FN + local,
);

const shortened = (uri: string): string => `${XS}anyURI(replace(${uri}, '^file:///', 'file:/'))`;

/** Java gives an absolute URI back as it was written, and the base as well if the reference is empty. */
const RESOLVE_URI: OwnFunction = {
  name: 'resolve-uri',
  params: { reference: `${XS}string?`, base: `${XS}string` },
  as: `${XS}anyURI?`,
  body: `$reference ! (let $uri := ${hookOf<typeof uriHooks>('ResolveUri')}(., $base) return
    if ($uri = (., $base)) then ${XS}anyURI($uri) else ${shortened('$uri')})`,
};

/** Java writes file:/x where the engine writes file:///x. */
function withJavaUris(rule: FunctionRule): FunctionRule {
  return (name, arity, context) => {
    const inner = rule(name, arity, context);
    if (!context.javaDefaults) return inner;
    const uriOf = (args: Argument[]): string => callAfter(inner, name, args);
    const params = inner?.params ?? [];
    if (name === `${FN}resolve-uri` && (arity === 1 || arity === 2))
      return {
        call: ([reference = '', base = shortened(STATIC_BASE)]) => ownCall(RESOLVE_URI, [reference, base], context),
      };
    if (OF_DOCUMENTS.includes(name))
      return { params, call: (args) => `${uriOf(args)} ! ${XS}anyURI(${hookOf<typeof hooks>('JavaUri')}(string(.)))` };
    return OF_OTHERS.includes(name) ? { params, call: (args) => `${uriOf(args)} ! ${shortened('.')}` } : inner;
  };
}

export const javaDefaults: StandIn = { aroundFunctions: withJavaUris, elements: [sortOrder] };
