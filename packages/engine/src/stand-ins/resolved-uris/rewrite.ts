// The engine's resolve-uri() gives what a browser would make of a URL, so it escapes spaces and letters such as ç. The standard
// leaves each character as it is.

import { hookOf } from '../../hook-names.js';
import { STATIC_BASE } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

const RESOLVE_URI: OwnFunction = {
  name: 'resolve-uri',
  params: { reference: `${XS}string?`, base: `${XS}string` },
  as: `${XS}anyURI?`,
  body: `$reference ! ${XS}anyURI(${hookOf<typeof hooks>('ResolveUri')}(., $base))`,
};

const functions: FunctionRule = (name, arity, context) =>
  name === `${FN}resolve-uri` && (arity === 1 || arity === 2)
    ? { call: ([reference = '', base = STATIC_BASE]) => ownCall(RESOLVE_URI, [reference, base], context) }
    : undefined;

export const resolvedUris: StandIn = { functions };
