// In XSLT 1.0, xsl:value-of and an attribute value template take the first item. The engine joins adjacent text nodes before it
// does that. It also takes only the first item of the content of an attribute or a comment, where all of it counts.

import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { type Expression, unfiltered, ungrouped } from '@resultdoc/xpath';
import type { Context, Editing, ElementRewrite, Rule } from '../../rewrite/rule.js';
import type { Code } from '../../stylesheet/code.js';
import { mayBe, typesOf } from '../../stylesheet/types.js';
import { hasAttribute, instruction, isXsl, withStandardAttribute } from '../../stylesheet/xslt-tree.js';

function mayBeText(expression: Expression): boolean {
  const node = ungrouped(unfiltered(expression));
  if (node.kind === 'path') return node.right !== undefined && mayBeText(node.right);
  if (node.kind === 'binary' && node.operator === '|') return mayBeText(node.left) || mayBeText(node.right);
  return node.kind !== 'step' || (node.test.kind === 'kind-test' && node.axis !== 'attribute');
}

function mayBeSeveralTexts(tree: Expression, code: Code, { stylesheet }: Context): boolean {
  const type = stylesheet.once(typesOf).of(tree, code);
  return type.most === 'many' && mayBe(type, 'node') && mayBeText(tree);
}

const inValueOf: ElementRewrite = (element, context) => {
  if (!context.compatible || !isXsl(element, 'value-of') || hasAttribute(element, 'separator')) return undefined;
  const code = context.stylesheet.codeOf(context.original, 'select');
  if (!code?.trees.some((tree) => mayBeSeveralTexts(tree, code, context))) return undefined;
  return withAttributes(element, { select: `(${attributeOf(element, 'select')})[1]` });
};

/** A template in text takes every item. */
function enclosed(text: string, node: Expression, { code, context }: Editing): string | undefined {
  return context.compatible && !code.purpose.isText && mayBeSeveralTexts(node, code, context)
    ? `(${text})[1]`
    : undefined;
}

/** Whether it makes nothing but text nodes, which are joined into one item. */
function makesOnlyText(node: TreeNode): boolean {
  if (isXsl(node, 'if', 'choose', 'when', 'otherwise', 'for-each')) return node.children.every(makesOnlyText);
  return !isElement(node) || isXsl(node, 'text', 'value-of', 'number', 'variable', 'sort', 'message');
}

const inVersion1 = (node: TreeNode): TreeNode =>
  isElement(node) ? withStandardAttribute(node, 'version', '1.0') : node;

const wholeContent: ElementRewrite = (element, { compatible }) => {
  if (!compatible || !isXsl(element, 'attribute', 'comment', 'processing-instruction', 'namespace', 'value-of'))
    return undefined;
  if (element.children.every(makesOnlyText)) return undefined;
  const separator = attributeOf(element, 'separator') ?? (isXsl(element, 'attribute', 'value-of') ? '' : ' ');
  const joined: TreeElement = instruction(
    element,
    'value-of',
    { version: '3.0', separator },
    element.children.map(inVersion1),
  );
  return { ...element, children: [joined] };
};

export const firstItemIsMisjudged: Rule = {
  name: 'first-item-is-misjudged',
  // A float must be corrected before an item is chosen, and stray attributes go before any is added.
  after: ['float-gives-wrong-digits', 'unknown-attribute-is-refused'],

  enclosed,
  elements: [inValueOf, wholeContent],
};
