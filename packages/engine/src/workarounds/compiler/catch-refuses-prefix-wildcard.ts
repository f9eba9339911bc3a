// In the errors attribute of xsl:catch, the engine refuses "prefix:*".

import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const prefixedWildcards: ElementRewrite = (element) => {
  const errors = isXsl(element, 'catch') ? attributeOf(element, 'errors') : undefined;
  if (errors === undefined) return undefined;
  const expanded = errors.replace(/(?<!\S)([^\s:{]+):\*/g, (test, prefix: string) =>
    element.scope.has(prefix) ? `Q{${element.scope.get(prefix)}}*` : test,
  );
  return withAttributes(element, { errors: expanded });
};

export const catchRefusesPrefixWildcard: Rule = {
  name: 'catch-refuses-prefix-wildcard',
  elements: [prefixedWildcards],
};
