// The engine fails on a template rule that has parameters and nothing else.

import { isElement } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { hasAttribute, hasContent, instruction, isXsl } from '../../stylesheet/xslt-tree.js';

const withBody: ElementRewrite = (element) => {
  if (!isXsl(element, 'template') || !hasAttribute(element, 'match') || !element.children.some(isElement))
    return undefined;
  const body = element.children.filter((child) => !isXsl(child, 'param', 'context-item', 'variable', 'fallback'));
  if (hasContent({ ...element, children: body })) return undefined;
  return { ...element, children: [...element.children, instruction(element, 'sequence', { select: '()' })] };
};

export const ruleWithOnlyParamsFails: Rule = { name: 'rule-with-only-params-fails', elements: [withBody] };
