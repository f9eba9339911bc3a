// To the engine, there are no environment variables.

import { hookOf } from '../../hook-names.js';
import { stringLiteral } from '../../params.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRule, NodeRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import { type hooks, variableOf } from './hook.js';

const hook = hookOf<typeof hooks>;

const VARIABLE: OwnFunction = {
  name: 'environment-variable',
  cannotFail: true,
  params: { name: `${XS}string` },
  as: `${XS}string?`,
  body: `${hook('Environment')}($name) ! string(.)`,
};

const functions: FunctionRule = (name, arity, context) => {
  if (name === `${FN}environment-variable` && arity === 1) return { call: (args) => ownCall(VARIABLE, args, context) };
  if (name === `${FN}available-environment-variables` && arity === 0)
    return { call: () => `${hook('EnvironmentNames')}() ! string(.)` };
  return undefined;
};

export const environment: StandIn = { functions };

/** The compiler has no hooks, so it is given the variables that a static expression names. */
const inStaticExpressions: NodeRule = (node, { code }) => {
  if (!code.purpose.isStatic || node.kind !== 'call' || code.functionName(node.name) !== `${FN}environment-variable`)
    return undefined;
  const [name, other] = node.args;
  if (name?.kind !== 'literal' || name.type !== 'string' || other) return undefined;
  const value = variableOf(name.value);
  return `(${value === null ? '' : stringLiteral(value)})`;
};

export const staticEnvironment: StandIn = { servesWhileCompiling: true, expressions: inStaticExpressions };
