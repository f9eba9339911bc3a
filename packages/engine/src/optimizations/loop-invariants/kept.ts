// Writes the XPath that evaluates an invariant only if the cache lacks its value.
import { type Expression, holds } from '@resultdoc/xpath';
import { stringLiteral } from '../../params.js';
import { call } from '../../rewrite/calls.js';
import type { Editing } from '../../rewrite/rule.js';
import { boxed } from '../../run/items.js';
import { runtimeName } from '../../runtime-names.js';
import { standard, XS } from '../../stylesheet/names.js';
import { freeVariablesOf } from '../operands.js';
import { FOR_THE_JOB, type runtime } from './cache.js';
import type { Invariant } from './invariants.js';

const js = runtimeName<typeof runtime>;

/** These give the same in every transformation. */
const TIMELESS = standard(`not true false position last count exists empty boolean string data number concat contains
  starts-with ends-with substring substring-before substring-after string-length normalize-space translate lower-case
  upper-case name local-name namespace-uri`);

const siteNumbers = (): Map<string, number> => new Map();

/** The nodes that lie inside a kept expression, and so need not be kept by themselves. */
export const coveredNodes = (): Set<Expression> => new Set();

/**
 * XPath for the name that the cache knows some code by. Code that means the same shares it. `parts` are the user's
 * expressions in that code. If they depend on nothing but their nodes, what is kept serves later transformations too.
 */
export function siteOf(text: string, parts: readonly Expression[], editing: Editing): string {
  const { code, context } = editing;
  const { namespaces, defaultNamespace, compatible, collation, base } = code.setting;
  const key = JSON.stringify([text, namespaces, defaultNamespace, compatible, collation, base]);
  const numbers = context.stylesheet.once(siteNumbers);
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  const dependsOnMore = (node: Expression): boolean =>
    code.binders.get(node)?.kind === 'global' ||
    (node.kind === 'call' && !code.isCallOf(node, TIMELESS) && !code.functionName(node.name)?.startsWith(XS));
  const scope = parts.some((part) => holds(part, dependsOnMore)) ? '' : FOR_THE_JOB;
  return stringLiteral(`${scope}${numbers.get(key)}`);
}

/** `text` is XPath for the value of the invariant. */
export function kept(text: string, { anchor, parts }: Invariant, editing: Editing): string {
  const { code, expression } = editing;
  const locals = parts
    .flatMap((part) => freeVariablesOf(part, editing))
    .filter((reference) => code.binders.get(reference)?.kind !== 'global')
    .map((reference) => expression.textOf(reference));
  const inputs = [typeof anchor === 'string' ? anchor : expression.textOf(anchor), ...new Set(locals)].map(boxed);
  const site = siteOf(`${inputs} ${text}`, parts, editing);
  return `((${call(js('Kept'), [site, ...inputs])}, ${call(js('Keep'), [site, boxed(text), ...inputs])})[1](0))`;
}
