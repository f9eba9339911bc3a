// The engine gives a tree its rank in document order only when it first compares it, and then ranks the first two the wrong
// way round. Asking for the ID of a root ranks it at once. So each tree that may meet another is asked when it is made.
// run/trees/lookups.ts does the same for the documents that are read.

import type { TreeNode } from '@resultdoc/xml';
import { isElement, isWhiteSpace, withAttributes } from '@resultdoc/xml';
import { withContentThrough } from '../../../rewrite/content.js';
import type { ElementRewrite, Rule } from '../../../rewrite/rule.js';
import { ownName } from '../../../runtime-names.js';
import { declaredType } from '../../../stylesheet/declared-types.js';
import { standard } from '../../../stylesheet/names.js';
import { buildsNodes, isBinder } from '../../../stylesheet/positions.js';
import { mayBe, typesOf } from '../../../stylesheet/types.js';
import { callsTemplates, hasAttribute, instruction, isXsl, XSL } from '../../../stylesheet/xslt-tree.js';
import { leadingToSorts } from './meeting.js';

const ranked = (items: string): string => `${items}[not(. instance of node()) or generate-id(root(.))]`;

const COPYING = standard('copy-of snapshot');
const MAKING_A_TREE = standard('json-to-xml parse-xml parse-xml-fragment analyze-string');

const MAKING_NODES =
  `copy copy-of element document attribute text value-of comment processing-instruction namespace number
  evaluate`.split(/\s+/);

/** Whether an instruction may return a new node. A variable in it is ranked by itself. */
function makesNodes(node: TreeNode): boolean {
  if (!isElement(node)) return 'text' in node && !isWhiteSpace(node.text);
  if (node.uri !== XSL || callsTemplates(node) || isXsl(node, ...MAKING_NODES)) return true;
  return !isBinder(node) && !isXsl(node, 'message', 'result-document') && node.children.some(makesNodes);
}

const values: ElementRewrite = (element, { stylesheet, original }) => {
  const hasValue = isBinder(original) || isXsl(original, 'function', 'map-entry');
  if (!hasValue || element.local !== original.local || !original.children.some(makesNodes)) return undefined;
  const { single, mixed } = stylesheet.once(leadingToSorts);
  const type = declaredType(original);
  const isOneTree = buildsNodes(original) || ['', '?'].includes(type?.occurrence ?? '*');
  if (!(isOneTree ? single : mixed).has(original) || hasAttribute(element, 'select')) return undefined;
  if (type && !mayBe(stylesheet.once(typesOf).ofDeclaration(original), 'node')) return undefined;
  if (!buildsNodes(original)) return withContentThrough(element, ranked);
  const name = ownName('tree');
  const children = [
    instruction(element, 'variable', { name }, element.children),
    instruction(element, 'sequence', { select: `$${name}[generate-id(.)]` }),
  ];
  return withAttributes({ ...element, children }, { as: isXsl(element, 'param') ? 'item()*' : 'document-node()' });
};

export const treesAreOutOfOrder: Rule = {
  name: 'trees-are-out-of-order',
  // That rule reads the type of a variable as it was written.
  after: ['document-test-trips-on-comments'],
  aroundExpressions(text, node, { code, context }) {
    const isCopy = code.isCallOf(node, COPYING);
    if (!isCopy && !code.isCallOf(node, MAKING_A_TREE)) return undefined;
    const { single, mixed } = context.stylesheet.once(leadingToSorts);
    return (isCopy ? mixed : single).has(node) ? `(${ranked(`(${text})`)})` : undefined;
  },
  elements: [values],
};
