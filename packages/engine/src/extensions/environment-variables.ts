// To the engine, there are no environment variables.

import { stringLiteral } from '../params.js';
import { type OwnFunction, ownCall } from '../rewrite/own-functions.js';
import type { FunctionRewrite, NodeRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { FN, XS } from '../stylesheet/names.js';

const variableOf = (name: string): string | null =>
  Object.hasOwn(process.env, name) ? (process.env[name] ?? null) : null;

const runtime = {
  Environment(name: string) {
    currentHost().shared.reader.tracker.note(['environment', name]);
    return variableOf(name);
  },
  EnvironmentNames() {
    currentHost().shared.reader.tracker.note(['unseen', 'the stylesheet lists the environment variables']);
    return Object.keys(process.env);
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const VARIABLE: OwnFunction = {
  name: 'environment-variable',
  cannotFail: true,
  params: { name: `${XS}string` },
  as: `${XS}string?`,
  body: `${js('Environment')}($name) ! string(.)`,
};

const functions: FunctionRewrite = (name, arity, context) => {
  if (name === `${FN}environment-variable` && arity === 1) return { call: (args) => ownCall(VARIABLE, args, context) };
  if (name === `${FN}available-environment-variables` && arity === 0)
    return { call: () => `${js('EnvironmentNames')}() ! string(.)` };
  return undefined;
};

/** The compiler has no run-time functions, so it is given the variables that a static expression names. */
const staticExpressions: NodeRewrite = (node, { code }) => {
  if (node.kind !== 'call' || code.functionName(node.name) !== `${FN}environment-variable`) return undefined;
  const [name, other] = node.args;
  if (name?.kind !== 'literal' || name.type !== 'string' || other) return undefined;
  const value = variableOf(name.value);
  return `(${value === null ? '' : stringLiteral(value)})`;
};

export const environmentVariables: Rule = { name: 'environment-variables', runtime, functions, staticExpressions };
