// The compiler drops xsl:assert. It becomes a message that ends the transformation, if the run has asked for assertions.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { hasAttribute, hasContent, instruction, isXsl, renamed, without } from '../stylesheet/xslt-tree.js';

const runtime = { ChecksAssertions: () => currentHost().shared.job.assertions === true } satisfies RuntimeFunctions;

const FAILED = 'Q{{http://www.w3.org/2005/xqt-errors}}XTMM9001';

const assertion: ElementRewrite = (element) => {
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
    { test: `if (${runtimeName<typeof runtime>('ChecksAssertions')}()) then not((${test})) else false()` },
  );
};

export const assertions: Rule = { name: 'assertions', runtime, elements: [assertion] };
