// To check the type of a static variable, the compiler writes that type with the prefix xs, whether or not it is declared.

import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { namespaceOf, XS } from '../../stylesheet/names.js';
import { hasAttribute, isXsl, mayBeStatic } from '../../stylesheet/xslt-tree.js';

const withPrefix: ElementRewrite = (element) =>
  isXsl(element, 'variable', 'param') && mayBeStatic(element) && hasAttribute(element, 'as') && !element.scope.has('xs')
    ? { ...element, scope: new Map([...element.scope, ['xs', namespaceOf(XS)]]) }
    : undefined;

export const staticTypeNeedsXsPrefix: Rule = { name: 'static-type-needs-xs-prefix', elements: [withPrefix] };
