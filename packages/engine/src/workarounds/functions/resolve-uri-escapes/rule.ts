// The engine's resolve-uri() gives what a browser would make of a URL, so it escapes spaces and letters such as ç. The standard
// leaves each character as it is.

import { STATIC_BASE } from '../../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import { runtime } from './runtime.js';

const RESOLVE_URI: OwnFunction = {
  name: 'resolve-uri',
  params: { reference: `${XS}string?`, base: `${XS}string` },
  as: `${XS}anyURI?`,
  body: `$reference ! ${XS}anyURI(${runtimeName<typeof runtime>('ResolveUri')}(., $base))`,
};

const functions: FunctionRewrite = (name, arity, context) =>
  name === `${FN}resolve-uri` && (arity === 1 || arity === 2)
    ? { call: ([reference = '', base = STATIC_BASE]) => ownCall(RESOLVE_URI, [reference, base], context) }
    : undefined;

export const resolveUriEscapes: Rule = { name: 'resolve-uri-escapes', runtime, functions };
