// In the engine's trees, an element always has the namespaces of its parent. No rewriting can take one away.

import { type ElementRewrite, type Rule, warn } from '../../rewrite/rule.js';
import { isYes, standardAttribute } from '../../stylesheet/xslt-tree.js';

const withWarning: ElementRewrite = (element, context) => {
  if (!isYes(standardAttribute(element, 'inherit-namespaces') ?? 'yes'))
    warn(
      'With inherit-namespaces="no", SaxonJS still lets a child have the namespaces of its parent in scope',
      context,
    );
  return undefined;
};

export const inheritNamespacesIsIgnored: Rule = { name: 'inherit-namespaces-is-ignored', elements: [withWarning] };
