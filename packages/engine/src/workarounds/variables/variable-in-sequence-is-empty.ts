// Where the content of xsl:sequence begins with a variable, the engine may find nothing in that variable.

import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { instruction, isXsl } from '../../stylesheet/xslt-tree.js';

const inCondition: ElementRewrite = (element) =>
  isXsl(element, 'sequence') && element.children.some((child) => isXsl(child, 'variable'))
    ? { ...element, children: [instruction(element, 'if', { test: 'true()' }, element.children)] }
    : undefined;

export const variableInSequenceIsEmpty: Rule = {
  name: 'variable-in-sequence-is-empty',
  // That rule writes an xsl:sequence that begins with a variable.
  after: ['groups-sort-by-one-key'],
  elements: [inCondition],
};
