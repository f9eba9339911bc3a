// The compiler lets the principal module's xpath-default-namespace and default-mode leak into the others, and overlooks a
// default-mode of theirs. So each module states its namespace, and each rule and call its mode.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { defaultModeOf, modesOf } from '../../stylesheet/modes.js';
import { hasAttribute, isXsl } from '../../stylesheet/xslt-tree.js';

const NAMESPACE = 'xpath-default-namespace';

const hasDefaultModes = ({ entries, modules }: Stylesheet): boolean =>
  modules.length > 1 && entries.some(({ element }) => element.attributes.some(({ local }) => local === 'default-mode'));

const statedMode: ElementRewrite = (element, { stylesheet, original }) => {
  const takesMode = isXsl(element, 'apply-templates') || (isXsl(element, 'template') && hasAttribute(element, 'match'));
  if (!takesMode || !stylesheet.once(hasDefaultModes) || attributeOf(element, '_mode') !== undefined) return undefined;
  return withAttributes(element, {
    mode: modesOf(original, defaultModeOf(stylesheet.entryOf(original).parent)).join(' '),
  });
};

function statedNamespace(root: TreeElement, { principal }: Stylesheet): TreeElement | undefined {
  return hasAttribute(principal.root, NAMESPACE) && !hasAttribute(root, NAMESPACE)
    ? withAttributes(root, { [NAMESPACE]: '' })
    : undefined;
}

export const moduleDefaultsLeak: Rule = {
  name: 'module-defaults-leak',
  elements: [statedMode],
  roots: (root, { stylesheet }) => statedNamespace(root, stylesheet),
};
