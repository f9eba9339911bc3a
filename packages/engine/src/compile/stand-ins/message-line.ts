// The engine keeps no line for xsl:message, but does for an xsl:if around it.
import { attributeOf } from '@resultdoc/xml';
import type { ElementRule } from '../rewrite/context.js';
import { instruction, isXsl } from '../xslt-tree.js';

export const messageLine: ElementRule = (element) =>
  isXsl(element, 'message') && attributeOf(element, 'terminate')
    ? instruction(element, 'if', { test: 'true()' }, [element])
    : undefined;
