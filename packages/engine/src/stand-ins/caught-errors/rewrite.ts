// In the errors attribute of xsl:catch, the engine refuses "prefix:*".

import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const prefixedWildcards: ElementRule = (element) => {
  const errors = isXsl(element, 'catch') ? attributeOf(element, 'errors') : undefined;
  if (errors === undefined) return undefined;
  const expanded = errors.replace(/(?<!\S)([^\s:{]+):\*/g, (test, prefix: string) =>
    element.scope.has(prefix) ? `Q{${element.scope.get(prefix)}}*` : test,
  );
  return withAttributes(element, { errors: expanded });
};

export const caughtErrors: StandIn = { elements: [prefixedWildcards] };
