// The compiler copies a module's default namespace and collation onto xsl:decimal-format, and then refuses them as symbols that are
// not one character. A namespace of one character passes. No collation is so short, so the other declarations state that instead.
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { Rule } from '../../rewrite/rule.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { isXsl, without, withStandardAttribute } from '../../stylesheet/xslt-tree.js';

const COLLATION = 'default-collation';

const hasDecimalFormat = ({ declarations }: Stylesheet): boolean =>
  declarations.some((element) => isXsl(element, 'decimal-format'));

function corrected(child: TreeNode, root: TreeElement): TreeNode {
  if (!isElement(child) || !isXsl(child) || isXsl(child, 'import', 'include')) return child;
  if (isXsl(child, 'decimal-format'))
    return withAttributes(without(child, COLLATION), { 'xpath-default-namespace': '-' });
  const collation = attributeOf(root, COLLATION);
  return collation === undefined ? child : withStandardAttribute(child, COLLATION, collation);
}

export const decimalFormatRefusesDefaults: Rule = {
  name: 'decimal-format-refuses-defaults',
  after: ['collations'],
  roots(root, { stylesheet }) {
    if (!stylesheet.once(hasDecimalFormat)) return undefined;
    return without({ ...root, children: root.children.map((child) => corrected(child, root)) }, COLLATION);
  },
};
