// To check the type of a static variable, the compiler writes that type with the prefix xs, whether or not it is declared.

import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { namespaceOf, XS } from '../../stylesheet/names.js';
import { hasAttribute, isXsl, mayBeStatic } from '../../stylesheet/xslt-tree.js';

const withPrefix: ElementRule = (element) =>
  isXsl(element, 'variable', 'param') && mayBeStatic(element) && hasAttribute(element, 'as') && !element.scope.has('xs')
    ? { ...element, scope: new Map([...element.scope, ['xs', namespaceOf(XS)]]) }
    : undefined;

export const staticTypes: StandIn = { elements: [withPrefix] };
