// The engine divides one logarithm by another, so math:log10(1000) is just short of 3.

import { hookOf } from '../../hook-names.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { StandIn } from '../../rewrite/stand-in.js';
import { XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

const MATH = 'Q{http://www.w3.org/2005/xpath-functions/math}';

const LOG10: OwnFunction = {
  name: 'log10',
  cannotFail: true,
  params: { value: `${XS}double?` },
  as: `${XS}double?`,
  body: `$value ! (if (. gt 0 and . lt ${XS}double('INF')) then ${XS}double(${hookOf<typeof hooks>('Log10')}(.)) else ${MATH}log(.))`,
};

export const logarithms: StandIn = {
  functions: (name, arity, context) =>
    name === `${MATH}log10` && arity === 1 ? { call: (args) => ownCall(LOG10, args, context) } : undefined,
};
