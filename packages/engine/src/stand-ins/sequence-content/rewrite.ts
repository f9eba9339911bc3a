// Where the content of xsl:sequence begins with a variable, the engine may find nothing in that variable.

import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { instruction, isXsl } from '../../stylesheet/xslt-tree.js';

const inCondition: ElementRule = (element) =>
  isXsl(element, 'sequence') && element.children.some((child) => isXsl(child, 'variable'))
    ? { ...element, children: [instruction(element, 'if', { test: 'true()' }, element.children)] }
    : undefined;

export const sequenceContent: StandIn = { elements: [inCondition] };
