// With no language and no collation, the engine's xsl:sort takes dictionary order. Saxon, xsltproc and sort() go by code point.

import { withAttributes } from '@resultdoc/xml';
import { choosesOrder } from '../../extensions/collations/rule.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { CODEPOINT } from '../../stylesheet/collation-uris.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const byCodePoint: ElementRewrite = (element) =>
  isXsl(element, 'sort', 'merge-key') && !choosesOrder(element)
    ? withAttributes(element, { collation: CODEPOINT })
    : undefined;

export const defaultOrderIsNotByCodePoint: Rule = {
  name: 'default-order-is-not-by-code-point',
  // A default collation outranks the order by code point.
  after: ['collations'],
  elements: [byCodePoint],
};
