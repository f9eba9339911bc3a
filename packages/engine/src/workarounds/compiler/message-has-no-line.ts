// The engine keeps no line for xsl:message, but does for an xsl:if around it.

import { attributeOf } from '@resultdoc/xml';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { instruction, isXsl, isYes, useWhenOf } from '../../stylesheet/xslt-tree.js';

const runtime = {
  /** Lets the host keep a terminating message for the error, where it shows any other at once. */
  BeforeMessage(terminate: string) {
    currentHost().isTerminating = isYes(terminate);
    return true;
  },
} satisfies RuntimeFunctions;

const insideCondition: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'message') || !attributeOf(element, 'terminate')) return undefined;
  const terminate = isXsl(context.original, 'message') ? ValueTemplate.of('terminate', context)?.xpath : undefined;
  const test = `${runtimeName<typeof runtime>('BeforeMessage')}(${terminate ?? "'yes'"})`;
  return instruction(element, 'if', { test, ...useWhenOf(element) }, [element]);
};

export const messageHasNoLine: Rule = {
  name: 'message-has-no-line',
  // It wraps the element, which those rules would then not see.
  after: ['float-gives-wrong-digits', 'unknown-attribute-is-refused'],
  runtime,
  elements: [insideCondition],
};
