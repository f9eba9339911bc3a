// The compiler takes an extension instruction in Saxon's namespace for a literal result. Like any other that is unknown, it
// must run its xsl:fallback, or fail.

import { withAttributes } from '@resultdoc/xml';
import { failure } from '../../rewrite/calls.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { instruction, isXsl, renamed, useWhenOf } from '../../stylesheet/xslt-tree.js';

const SAXON = 'http://saxon.sf.net/';

const unknownInstruction: ElementRewrite = (element, { extensions }) => {
  if (element.uri !== SAXON || !extensions.includes(SAXON)) return undefined;
  const fallbacks = element.children.filter((child) => isXsl(child, 'fallback'));
  const select = failure('XTDE1450', `${element.name} is an instruction of Saxon's own, and has no xsl:fallback`);
  const content =
    fallbacks.length > 0
      ? fallbacks.map((each) => withAttributes(renamed(each, 'if'), { test: 'true()' }))
      : [instruction(element, 'sequence', { select })];
  return instruction(element, 'if', { test: 'true()', ...useWhenOf(element) }, content);
};

export const saxonInstructionIsLiteral: Rule = { name: 'saxon-instruction-is-literal', elements: [unknownInstruction] };
