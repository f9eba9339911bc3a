// The engine keeps no line for xsl:message, but does for an xsl:if around it.

import { attributeOf } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { instruction, isXsl } from '../../stylesheet/xslt-tree.js';

const insideCondition: ElementRewrite = (element) =>
  isXsl(element, 'message') && attributeOf(element, 'terminate')
    ? instruction(element, 'if', { test: 'true()' }, [element])
    : undefined;

export const messageHasNoLine: Rule = {
  name: 'message-has-no-line',
  // It wraps the element, which those rules would then not see.
  after: ['float-gives-wrong-digits', 'unknown-attribute-is-refused'],
  elements: [insideCondition],
};
