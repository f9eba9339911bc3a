// In an xsl:sequence that has a variable among its siblings, current() is not the item of the loop around it, but that of the
// template. Inside an xsl:if of its own, it is right.

import { isElement, type TreeElement } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { standard } from '../../stylesheet/names.js';
import { hasAttribute, instruction, isXsl, useWhenOf } from '../../stylesheet/xslt-tree.js';

const CURRENT = standard('current');

/** Other rules add variables, and make an xsl:sequence of other instructions. */
const apartFromVariables: ElementRewrite = (element, { stylesheet, original }) => {
  if (![...stylesheet.entryOf(original).code.values()].some((code) => code.callsAny(CURRENT))) return undefined;
  function wrap(each: TreeElement, isInWrapper: boolean): TreeElement {
    if (isXsl(each, 'sequence') && hasAttribute(each, 'select') && !isInWrapper)
      return instruction(each, 'if', { test: 'true()', ...useWhenOf(each) }, [each]);
    const isWrapper = isXsl(each, 'fork') || (isXsl(each, 'if') && each.children.length === 1);
    return { ...each, children: each.children.map((child) => (isElement(child) ? wrap(child, isWrapper) : child)) };
  }
  const parent = stylesheet.entryOf(original).parent?.element;
  return wrap(element, parent !== undefined && isXsl(parent, 'fork'));
};

export const sequenceHasOuterCurrent: Rule = {
  name: 'sequence-has-outer-current',
  isLate: true,
  after: ['unread-variable-fails'],
  elements: [apartFromVariables],
};
