// The XPath of xsl:evaluate is known only when it runs. A run-time function then gives it the rules that any other
// XPath has.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import { type ModuleNote, noteAt } from '../../extensions/packages/module-note.js';
import { stringLiteral } from '../../params.js';
import { STATIC_BASE } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';
import { XS } from '../../stylesheet/names.js';
import { hasAttribute, isXsl } from '../../stylesheet/xslt-tree.js';
import type { Surroundings } from './rewriting.js';

const REWRITTEN: OwnFunction = {
  name: 'evaluate',
  params: { xpath: `${XS}string`, surroundings: `${XS}string`, node: 'item()*' },
  as: `${XS}string`,
  body: `let $prefixes := $node[1][. instance of element()] ! (for $prefix in in-scope-prefixes(.) return $prefix || '=' || namespace-uri-for-prefix($prefix, .))
    return string(${runtimeName('Evaluate')}($xpath, $surroundings, string-join($prefixes, ' ')))`,
};

/** As JSON, for a run-time function. */
export function surroundingsOf(
  { namespaces, defaultNamespace, collation, javaDefaults }: Context,
  note?: ModuleNote,
): string {
  return JSON.stringify({ namespaces, defaultNamespace, collation, javaDefaults, note } satisfies Surroundings);
}

/** XPath for what xsl:evaluate is to be given. `node` is XPath for its namespace context. */
export function rewrittenAtRunTime(xpath: string, context: Context, node?: string): string {
  const surroundings = surroundingsOf(
    node ? { ...context, namespaces: {}, defaultNamespace: '' } : context,
    noteAt(context),
  );
  return ownCall(REWRITTEN, [`(${xpath})`, stringLiteral(surroundings), `(${node ?? ''})`], context);
}

const evaluation: ElementRewrite = (element, context) => {
  const xpath = isXsl(element, 'evaluate') ? attributeOf(element, 'xpath') : undefined;
  if (xpath === undefined) return undefined;
  // The engine would leave it with no base URI.
  const base = hasAttribute(element, 'base-uri') ? {} : { 'base-uri': `{${STATIC_BASE}}` };
  return withAttributes(element, {
    ...base,
    xpath: rewrittenAtRunTime(xpath, context, attributeOf(element, 'namespace-context')),
  });
};

export const evaluatedXpath: Rule = {
  name: 'evaluated-xpath',
  lazyRuntime: {
    names: ['Evaluate', 'CorrectedFunction'],
    load: async (rules) => ({ runtime: (await import('./runtime.js')).runtimeFor(rules) }),
  },
  elements: [evaluation],
};
