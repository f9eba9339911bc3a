// With new-each-time="no", a function must give the very same nodes for the same arguments. The engine makes new ones.

import { attributeOf } from '@resultdoc/xml';
import { type ElementRule, type StandIn, warn } from '../../rewrite/stand-in.js';
import { declaredType } from '../../stylesheet/declared-types.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const withWarning: ElementRule = (element, context) => {
  const isAsked =
    isXsl(element, 'function') && /^\s*(?:no|false|0)\s*$/.test(attributeOf(element, 'new-each-time') ?? '');
  if (isAsked && declaredType(element)?.item?.kind !== 'atomic-type')
    warn('SaxonJS overlooks new-each-time="no", so each call of a function makes new nodes', context);
  return undefined;
};

export const sameNodes: StandIn = { elements: [withWarning] };
