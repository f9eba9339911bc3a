// The engine's trees have no place for disable-output-escaping, so the hook marks the text. See serialize/marks.ts.

import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { hookOf, ownName } from '../../hook-names.js';
import { byOutputState, inTemporaryState } from '../../rewrite/output-state.js';
import type { ElementRule, StandIn } from '../../rewrite/stand-in.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { callsTemplates, holdsAny, instruction, isXsl, isYes, without } from '../../stylesheet/xslt-tree.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

const ATTRIBUTE = 'disable-output-escaping';

function mayDisableEscaping(element: TreeElement): boolean {
  const isAsked = isYes(attributeOf(element, ATTRIBUTE)) || attributeOf(element, `_${ATTRIBUTE}`) !== undefined;
  return isAsked && isXsl(element, 'text', 'value-of');
}

/** The attribute applies only to text on its way to a final result. In XSLT 1.0 that way may lead through a variable. */
const markedText: ElementRule = (element, context) => {
  if (!mayDisableEscaping(element)) return undefined;
  const plain = without(element, ATTRIBUTE, 'use-when');
  const name = ownName('text');
  const text = instruction(element, 'variable', { name }, [plain]);

  // A shadow attribute is a template over static variables, which are in scope at run time too.
  const shadow = ValueTemplate.of(`_${ATTRIBUTE}`, context);
  const isAsked = shadow && `normalize-space(${shadow.xpath}) = ('yes', 'true', '1')`;
  const marked = `${hook('Unescaped')}(string($${name}))`;
  const select = isAsked ? `if (${isAsked}) then ${marked} else $${name}` : marked;

  const sign = instruction(element, 'processing-instruction', {
    name: `{${hook('UnescapedLater')}(string($${name}))}`,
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
const escapedContent: ElementRule = (element, { stylesheet }) => {
  if (!stylesheet.once(disablesEscaping) || !isXsl(element, 'value-of') || !element.children.some(isElement))
    return undefined;
  const mayMark = holdsAny(element, (inner) => callsTemplates(inner) || isXsl(inner, 'try'));
  return mayMark ? inTemporaryState(element) : undefined;
};

export const unescapedText: StandIn = { elements: [escapedContent, markedText] };
