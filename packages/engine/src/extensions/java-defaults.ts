// With `javaDefaults`, the URI of a file is spelt as in Saxon for Java.

import type { Argument } from '../rewrite/argument.js';
import { callAfter, STATIC_BASE } from '../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { currentHost as host } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { FN, XS } from '../stylesheet/names.js';
import type { runtime as uriRuntime } from '../workarounds/functions/resolve-uri-escapes/runtime.js';

const runtime = {
  JavaUri: (uri: string) => host().reading.javaSpelling(uri),
} satisfies RuntimeFunctions;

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
  body: `$reference ! (let $uri := ${runtimeName<typeof uriRuntime>('ResolveUri')}(., $base) return
    if ($uri = (., $base)) then ${XS}anyURI($uri) else ${shortened('$uri')})`,
};

/** Java writes file:/x where the engine writes file:///x. */
function withJavaUris(rule: FunctionRewrite): FunctionRewrite {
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
      return {
        params,
        call: (args) => `${uriOf(args)} ! ${XS}anyURI(${runtimeName<typeof runtime>('JavaUri')}(string(.)))`,
      };
    return OF_OTHERS.includes(name) ? { params, call: (args) => `${uriOf(args)} ! ${shortened('.')}` } : inner;
  };
}

export const javaDefaults: Rule = {
  name: 'java-defaults',
  runtime,
  aroundFunctions: withJavaUris,
};
