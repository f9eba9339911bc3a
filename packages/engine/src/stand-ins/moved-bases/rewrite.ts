// A SEF has the base URIs that its modules had when it was compiled, and the engine refuses one that has been edited. So a
// hook says where each is now. entity-bases/ does the same for the nodes that a stylesheet makes.

import { STATIC_BASE } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';

const functions: FunctionRule = (name, arity) =>
  name === `${FN}static-base-uri` && arity === 0 ? { call: () => `${STATIC_BASE}[.] ! ${XS}anyURI(.)` } : undefined;

export const movedBases: StandIn = { functions };
