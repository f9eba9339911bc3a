// With new-each-time="no", a function must give the very same nodes for the same arguments. The engine makes new ones.

import { attributeOf } from '@resultdoc/xml';
import { type ElementRewrite, type Rule, warn } from '../../rewrite/rule.js';
import { declaredType } from '../../stylesheet/declared-types.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const withWarning: ElementRewrite = (element, context) => {
  const isAsked =
    isXsl(element, 'function') && /^\s*(?:no|false|0)\s*$/.test(attributeOf(element, 'new-each-time') ?? '');
  if (isAsked && declaredType(element)?.item?.kind !== 'atomic-type')
    warn('SaxonJS overlooks new-each-time="no", so each call of a function makes new nodes', context);
  return undefined;
};

export const newEachTimeIsIgnored: Rule = { name: 'new-each-time-is-ignored', elements: [withWarning] };
