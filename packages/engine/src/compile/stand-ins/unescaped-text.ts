// The engine's trees have no place for disable-output-escaping, so the hook marks the text. See serialize/marks.ts.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { hook, ownName } from '../../hook-names.js';
import type { ElementRule } from '../rewrite/context.js';
import { templateToXPath } from '../rewrite/value-templates.js';
import { callsTemplates, holdsAny, instruction, isXsl, isYes, without } from '../xslt-tree.js';
import { byOutputState, inTemporaryState } from './output-state.js';

const ATTRIBUTE = 'disable-output-escaping';
const LOST = 'disable-output-escaping has no effect inside a variable or a parameter, as in Saxon. In xsltproc it has';

export function mayDisableEscaping(element: TreeElement): boolean {
  const isAsked = isYes(attributeOf(element, ATTRIBUTE)) || attributeOf(element, `_${ATTRIBUTE}`) !== undefined;
  return isAsked && isXsl(element, 'text', 'value-of');
}

/** The attribute applies only to text on its way to a final result. */
export const unescapedText: ElementRule = (element, context) => {
  if (!mayDisableEscaping(element)) return undefined;
  const plain = without(element, ATTRIBUTE, 'use-when');
  const name = ownName('text');
  const text = instruction(element, 'variable', { name }, [plain]);

  // A shadow attribute is a template over static variables, which are in scope at run time too.
  const shadow = attributeOf(element, `_${ATTRIBUTE}`);
  const isAsked = shadow && `normalize-space(${templateToXPath(shadow, element, context)}) = ('yes', 'true', '1')`;
  const marked = `${hook('Unescaped')}(string($${name}))`;
  const select = isAsked ? `if (${isAsked}) then ${marked} else $${name}` : marked;

  const warned = `matches($${name}, '[<>&]')[.] ! ${hook('Warn')}('${LOST}'), $${name}`;
  const temporary = context.compatible
    ? [text, instruction(element, 'value-of', { select: `string-join((${warned}))` })]
    : [plain];
  return byOutputState(element, [text, instruction(element, 'value-of', { select })], temporary);
};

/** Nor does it apply to text that xsl:value-of makes into other text. */
export const escapedContent: ElementRule = (element, { survey }) => {
  if (!survey.disablesEscaping || !isXsl(element, 'value-of') || !element.children.some(isElement)) return undefined;
  const mayMark = holdsAny(element, (inner) => callsTemplates(inner) || isXsl(inner, 'try'));
  return mayMark ? inTemporaryState(element) : undefined;
};
