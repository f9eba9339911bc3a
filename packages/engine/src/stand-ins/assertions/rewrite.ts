// The compiler drops xsl:assert. It becomes a message that ends the transformation, if the run has asked for assertions.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import { hookOf } from '../../hook-names.js';
import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { hasAttribute, hasContent, instruction, isXsl, renamed, without } from '../../stylesheet/xslt-tree.js';
import type { hooks } from './hook.js';

const FAILED = 'Q{{http://www.w3.org/2005/xqt-errors}}XTMM9001';

const assertion: ElementRule = (element) => {
  const test = isXsl(element, 'assert') ? attributeOf(element, 'test') : undefined;
  if (test === undefined) return undefined;
  const says = hasContent(element) || hasAttribute(element, 'select');
  const attributes = {
    terminate: 'yes',
    'error-code': attributeOf(element, 'error-code') ?? FAILED,
    select: attributeOf(element, 'select'),
  };
  const message = instruction(
    element,
    'message',
    attributes,
    says ? element.children : [{ text: 'An assertion is false' }],
  );
  const condition = renamed(without(element, 'select', 'error-code'), 'if');
  return withAttributes(
    { ...condition, children: [message] },
    { test: `if (${hookOf<typeof hooks>('ChecksAssertions')}()) then not((${test})) else false()` },
  );
};

export const assertions: StandIn = { elements: [assertion] };
