// The compiler overlooks an xpath-default-namespace that stands on a global variable, a global parameter or an attribute set. It
// heeds one on what is inside them.
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { Rule } from '../../rewrite/rule.js';
import { hasContent, instruction, isXsl, mayBeStatic, withStandardAttribute } from '../../stylesheet/xslt-tree.js';

const NAMESPACE = 'xpath-default-namespace';

function ofVariable(variable: TreeElement, namespace: string): TreeElement {
  const select = attributeOf(variable, 'select');
  // With neither or both, there is nothing to move, or a mistake to report.
  if ((select !== undefined) === hasContent(variable)) return variable;
  const value = instruction(variable, 'sequence', { select, [NAMESPACE]: namespace }, variable.children);
  const as = attributeOf(variable, 'as') ?? (select === undefined ? undefined : 'item()*');
  return withAttributes({ ...variable, children: [value] }, { select: undefined, as });
}

function corrected(declaration: TreeNode): TreeNode {
  const namespace = isXsl(declaration, 'variable', 'param', 'attribute-set')
    ? attributeOf(declaration, NAMESPACE)
    : undefined;
  if (namespace === undefined || !isElement(declaration) || mayBeStatic(declaration)) return declaration;
  if (declaration.local !== 'attribute-set') return ofVariable(declaration, namespace);
  const children = declaration.children.map((child) =>
    isElement(child) ? withStandardAttribute(child, NAMESPACE, namespace) : child,
  );
  return { ...declaration, children };
}

export const globalLosesDefaultNamespace: Rule = {
  name: 'global-loses-default-namespace',
  roots: (root) => ({ ...root, children: root.children.map(corrected) }),
};
