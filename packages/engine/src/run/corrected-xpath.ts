// The XPath of a parameter, and a static expression, get the workarounds too.

import { attempt, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import { collations } from '../extensions/collations/rule.js';
import { collections } from '../extensions/collections/rule.js';
import { dtdFunctions } from '../extensions/dtd-functions.js';
import { documentLookups } from '../integration/document-lookups.js';
import type { Surroundings } from '../integration/evaluated-xpath/rewriting.js';
import { rewrittenXPath } from '../integration/evaluated-xpath/rewriting.js';
import { functionItems } from '../integration/function-items.js';
import { textLookups } from '../integration/text-lookups.js';
import type { Rule } from '../rewrite/rule.js';
import { RULES } from '../rules.js';
import { runtimeName } from '../runtime-names.js';
import * as workarounds from '../workarounds/index.js';

const CORRECTING = new Set<Rule>([...Object.values(workarounds), collations, dtdFunctions, functionItems]);
const OF_STATIC_EXPRESSIONS = RULES.filter((rule) => CORRECTING.has(rule));

/** A parameter also reads through our reader. */
export const OF_PARAMETERS = RULES.filter(
  (rule) => CORRECTING.has(rule) || [documentLookups, textLookups, collections].includes(rule),
);

/** XPath that does not parse is left for the engine to refuse. */
export function corrected(
  xpath: string,
  setting: Pick<Surroundings, 'namespaces' | 'collation' | 'defaultNamespace'>,
  rules = OF_STATIC_EXPRESSIONS,
): string {
  const tree = attempt(() => parseExpression(xpath));
  if (tree instanceof XPathSyntaxError || tree.kind === 'literal') return xpath;
  return rewrittenXPath(xpath, { ...setting, javaDefaults: false }, rules);
}

/** The run-time functions that are loaded on demand, and that such XPath calls. */
export const lazyCallsIn = (xpath: string): string[] =>
  RULES.flatMap(({ lazyRuntime }) => lazyRuntime?.names ?? []).filter((name) => xpath.includes(runtimeName(name)));
