// The engine keeps no line for xsl:message, but does for an xsl:if around it.

import { attributeOf } from '@resultdoc/xml';
import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { instruction, isXsl } from '../../stylesheet/xslt-tree.js';

const insideCondition: ElementRule = (element) =>
  isXsl(element, 'message') && attributeOf(element, 'terminate')
    ? instruction(element, 'if', { test: 'true()' }, [element])
    : undefined;

export const messageLine: StandIn = { elements: [insideCondition] };
