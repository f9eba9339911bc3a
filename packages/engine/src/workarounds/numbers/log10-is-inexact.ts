// The engine divides one logarithm by another, so math:log10(1000) is just short of 3.

import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { MATH, XS } from '../../stylesheet/names.js';

const runtime = { Log10: (value: number) => Math.log10(value) } satisfies RuntimeFunctions;

const LOG10: OwnFunction = {
  name: 'log10',
  cannotFail: true,
  params: { value: `${XS}double?` },
  as: `${XS}double?`,
  body: `$value ! (if (. gt 0 and . lt ${XS}double('INF')) then ${XS}double(${runtimeName<typeof runtime>('Log10')}(.)) else ${MATH}log(.))`,
};

export const log10IsInexact: Rule = {
  name: 'log10-is-inexact',
  runtime,
  functions: (name, arity, context) =>
    name === `${MATH}log10` && arity === 1 ? { call: (args) => ownCall(LOG10, args, context) } : undefined,
};
