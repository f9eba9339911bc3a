// To the engine, a document is no document-node(element(x)) if a comment or a processing instruction stands before x.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import {
  alternativesOf,
  type Editor,
  type Expression,
  type ItemType,
  type KindTest,
  type NameTest,
  ungrouped,
} from '@resultdoc/xpath';
import { CodeRewriter } from '../../rewrite/expressions.js';
import type { ElementRule, NodeRule, StandIn } from '../../rewrite/stand-in.js';
import { hasAttribute, isXsl } from '../../stylesheet/xslt-tree.js';

/** The test of the root element, if a type or a node test is of that kind. */
const rootTestOf = (test: ItemType | NameTest | undefined): KindTest | undefined =>
  test?.kind === 'kind-test' && test.element?.of === 'element' ? test.element : undefined;

/** The same test, with a predicate. */
const withPredicate = (root: KindTest, editor: Editor): string =>
  `document-node()[count(*) = 1 and empty(text()) and exists(child::${editor.asWritten(root)})]`;

const inStep: NodeRule = (node, { expression }) => {
  const root = node.kind === 'step' ? rootTestOf(node.test) : undefined;
  if (node.kind !== 'step' || !root) return undefined;
  return expression.asWritten({ start: node.start, end: node.test.start }) + withPredicate(root, expression);
};

const afterInstanceOf: NodeRule = (node, { expression }) => {
  const root = node.kind === 'type-test' && node.operator === 'instance' ? rootTestOf(node.type.item) : undefined;
  if (node.kind !== 'type-test' || !root) return undefined;
  const all = `every $item in $items satisfies exists($item/self::${withPredicate(root, expression)})`;
  const test = `if ($items instance of document-node()${node.type.occurrence}) then (${all}) else false()`;
  return `(function($items) { ${test} }(${expression.textOf(node.operand)}))`;
};

/** The default priority of an alternative that is nothing but such a test. Undefined for any other. */
function priorityOf(alternative: Expression): string | undefined {
  const root = alternative.kind === 'step' ? rootTestOf(alternative.test) : undefined;
  return root && (['-0.5', '0', '0.25'] as const)[Number(root.name !== undefined) + Number(root.hasType === true)];
}

/** The predicate must not raise a rule's default priority. So each such alternative becomes a rule that states its own. */
const keepingPriority: ElementRule = (element, context) => {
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

export const documentTests: StandIn = {
  expressions: (node, editing) => inStep(node, editing) ?? afterInstanceOf(node, editing),
  patterns: inStep,
  elements: [keepingPriority],
};
