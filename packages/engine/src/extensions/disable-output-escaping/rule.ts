// The engine's trees cannot say that escaping is disabled, so a run-time function marks the text. See
// serialize/marks.ts.

import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { byOutputState, inTemporaryState } from '../../rewrite/output-state.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { currentHost as host } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { callsTemplates, holdsAny, instruction, isXsl, isYes, without } from '../../stylesheet/xslt-tree.js';
import { signFor } from './signs.js';

const runtime = {
  Unescaped: (text: string) => host().results.unescaped(text),
  UnescapedLater: signFor,
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const ATTRIBUTE = 'disable-output-escaping';

function mayDisableEscaping(element: TreeElement): boolean {
  const isAsked = isYes(attributeOf(element, ATTRIBUTE)) || attributeOf(element, `_${ATTRIBUTE}`) !== undefined;
  return isAsked && isXsl(element, 'text', 'value-of');
}

/** The attribute applies only to text on its way to a final result. In XSLT 1.0 that way may lead through a variable. */
const markedText: ElementRewrite = (element, context) => {
  if (!mayDisableEscaping(element)) return undefined;
  const plain = without(element, ATTRIBUTE, 'use-when');
  const name = ownName('text');
  const text = instruction(element, 'variable', { name }, [plain]);

  // A shadow attribute is a template over static variables, which are in scope at run time too.
  const shadow = ValueTemplate.of(`_${ATTRIBUTE}`, context);
  const isAsked = shadow && `normalize-space(${shadow.xpath}) = ('yes', 'true', '1')`;
  const marked = `${js('Unescaped')}(string($${name}))`;
  const select = isAsked ? `if (${isAsked}) then ${marked} else $${name}` : marked;

  const sign = instruction(element, 'processing-instruction', {
    name: `{${js('UnescapedLater')}(string($${name}))}`,
  });
  const needsSign = `${isAsked ?? 'true()'} and matches($${name}, '[<>&]')`;
  const temporary = context.compatible
    ? [
        text,
        instruction(element, 'if', { test: needsSign }, [sign]),
        instruction(element, 'value-of', { select: `$${name}` }),
      ]
    : [plain];
  return byOutputState(element, [text, instruction(element, 'value-of', { select })], temporary);
};

const disablesEscaping = ({ entries }: Stylesheet): boolean =>
  entries.some(({ element }) => mayDisableEscaping(element));

/** Nor does it apply to text that xsl:value-of makes into other text. */
const escapedContent: ElementRewrite = (element, { stylesheet }) => {
  if (!stylesheet.once(disablesEscaping) || !isXsl(element, 'value-of') || !element.children.some(isElement))
    return undefined;
  const mayMark = holdsAny(element, (inner) => callsTemplates(inner) || isXsl(inner, 'try'));
  return mayMark ? inTemporaryState(element) : undefined;
};

export const disableOutputEscaping: Rule = {
  name: 'disable-output-escaping',
  // It wraps the element, which that rule would then not see.
  after: ['first-item-is-misjudged'],

  runtime,
  elements: [escapedContent, markedText],
};
