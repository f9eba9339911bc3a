// To the engine, a document is no document-node(element(x)) if a comment or a processing instruction stands before x.
// In an `as` attribute, such a test may stop the compiler as well.

import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { attributeOf, isElement, withAttributes } from '@resultdoc/xml';
import {
  alternativesOf,
  type Expression,
  type ItemType,
  type KindTest,
  type NameTest,
  ungrouped,
} from '@resultdoc/xpath';
import { failure } from '../../rewrite/calls.js';
import { withContentThrough } from '../../rewrite/content.js';
import { splitParams } from '../../rewrite/declarations.js';
import { CodeRewriter } from '../../rewrite/expressions.js';
import type { ElementRewrite, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { declaredType } from '../../stylesheet/declared-types.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { ERR, expanded } from '../../stylesheet/names.js';
import {
  hasAttribute,
  instructionsAt,
  isConditional,
  isXsl,
  mayBeStatic,
  settingsOf,
} from '../../stylesheet/xslt-tree.js';

/** The test of the root element, if a type or a node test is of that kind. */
const rootTestOf = (test: ItemType | NameTest | undefined): KindTest | undefined =>
  test?.kind === 'kind-test' && test.element?.of === 'element' ? test.element : undefined;

/** The same test, with a predicate. */
const withPredicate = (root: string): string =>
  `document-node()[count(*) = 1 and empty(text()) and exists(child::${root})]`;

const inStep: NodeRewrite = (node, { expression }) => {
  const root = node.kind === 'step' ? rootTestOf(node.test) : undefined;
  if (node.kind !== 'step' || !root) return undefined;
  return expression.asWritten({ start: node.start, end: node.test.start }) + withPredicate(expression.asWritten(root));
};

const afterInstanceOf: NodeRewrite = (node, { expression }) => {
  const root = node.kind === 'type-test' && node.operator === 'instance' ? rootTestOf(node.type.item) : undefined;
  if (node.kind !== 'type-test' || !root) return undefined;
  const all = `every $item in $items satisfies exists($item/self::${withPredicate(expression.asWritten(root))})`;
  const test = `if ($items instance of document-node()${node.type.occurrence}) then (${all}) else false()`;
  return `(function($items) { ${test} }(${expression.textOf(node.operand)}))`;
};

/** The default priority of an alternative that is nothing but such a test. Undefined for any other. */
function priorityOf(alternative: Expression): string | undefined {
  const root = alternative.kind === 'step' ? rootTestOf(alternative.test) : undefined;
  return root && (['-0.5', '0', '0.25'] as const)[Number(root.name !== undefined) + Number(root.hasType === true)];
}

/** The predicate must not raise a rule's default priority. So each such alternative becomes a rule that states its own. */
const keepingPriority: ElementRewrite = (element, context) => {
  const code = isXsl(context.original, 'template') ? context.stylesheet.codeOf(context.original, 'match') : undefined;
  const alternatives = code?.trees.flatMap((tree) => alternativesOf(ungrouped(tree))) ?? [];
  if (!code || !alternatives.some(priorityOf) || hasAttribute(element, 'priority')) return undefined;
  const { pattern } = new CodeRewriter(code, context);
  return alternatives.map((alternative, index) =>
    withAttributes(element, {
      match: pattern.textOf(alternative),
      priority: priorityOf(alternative),
      name: index === 0 ? attributeOf(element, 'name') : undefined,
    }),
  );
};

/** A template is not among these, as its content may need to be final output. */
const TYPE_ERRORS = new Map(Object.entries({ variable: 'XTTE0570', 'with-param': 'XTTE0570', function: 'XTTE0780' }));

/** The engine is asked only for a document. Whatever a variable or a function makes is then tested for its root. */
const inDeclaredType: ElementRewrite = (element) => {
  const type = declaredType(element);
  const root = rootTestOf(type?.item);
  if (!type || !root) return undefined;
  const written = attributeOf(element, 'as') as string;
  const as = `document-node()${type.occurrence}`;
  const select = attributeOf(element, 'select');
  const code = TYPE_ERRORS.get(element.local);
  if (!code || mayBeStatic(element)) return withAttributes(element, { as });
  const refusal = failure(code, `A value is not of the type ${written}`);
  const test = withPredicate(written.slice(root.start, root.end));
  const tested = (xpath: string): string =>
    `(${xpath}) ! (if (not(. instance of document-node()) or exists(self::${test})) then . else ${refusal})`;
  if (select !== undefined) return withAttributes(element, { as, select: tested(select) });
  return withAttributes(withContentThrough(element, tested), { as });
};

/** What is passed to a template or a function is tested before its first instruction. */
const inSignature: ElementRewrite = (element, { original }) => {
  if (!isXsl(element, 'template', 'function')) return undefined;
  const checks = splitParams(original)
    .params.filter(isElement)
    .flatMap((declared) => {
      const root = rootTestOf(declaredType(declared)?.item);
      if (!root) return [];
      const written = attributeOf(declared, 'as') as string;
      const isParam = declared.local === 'param';
      const refusal = failure(
        isXsl(element, 'function') ? 'XPTY0004' : 'XTTE0590',
        `A value is not of the type ${written}`,
      );
      const items = isParam ? `$${attributeOf(declared, 'name')}` : '.';
      const select = `${items}[empty(self::${withPredicate(written.slice(root.start, root.end))})] ! ${refusal}`;
      const xsl = instructionsAt(declared);
      // A context item may be absent.
      const check = isParam
        ? xsl('sequence', { select })
        : xsl('try', { select }, xsl('catch', { errors: `${ERR}XPDY0002` }));
      return withAttributes(check, settingsOf(declared));
    });
  const { params, body } = splitParams(element);
  return checks.length > 0 ? { ...element, children: [...params, ...checks, ...body] } : undefined;
};

/** The name that xsl:global-context-item asks of the root element, as `Q{namespace}local`. A run tests that itself. */
export function requiredRootOf(stylesheet: Stylesheet): string | undefined {
  const declarations = stylesheet.declarations.filter(
    (element) => isXsl(element, 'global-context-item') && !isConditional(element),
  );
  const names = declarations.map((declaration) => {
    const name = rootTestOf(declaredType(declaration)?.item)?.name;
    const { namespaces, defaultNamespace = '' } = stylesheet.entryOf(declaration).setting;
    return name && expanded(name, namespaces, `Q{${defaultNamespace}}`);
  });
  const other = declarations.find((_, index) => names[index] !== names[0]);
  if (!other) return names[0];
  const at = { module: displayName(stylesheet.entryOf(other).module.uri), line: other.line };
  throw new ResultDocError('XTSE3087', 'Two xsl:global-context-item declarations ask for different root elements', at);
}

export const documentTestTripsOnComments: Rule = {
  name: 'document-test-trips-on-comments',
  // It may copy a template rule, which must be complete by then.
  after: ['exslt-eager-variables', 'module-defaults-leak'],

  expressions: (node, editing) => inStep(node, editing) ?? afterInstanceOf(node, editing),
  patterns: inStep,
  elements: [inDeclaredType, inSignature, keepingPriority],
};
