import type { TreeElement } from '@resultdoc/xml';
import { stringLiteral } from '../../params.js';
import { templateParts, tokensOf } from '../../xpath-lexer.js';
import { type Context, staticError } from './context.js';

const undoubled = (fixed: string): string => fixed.replace(/([{}])\1/g, '$1');

/** The value of a template that has no expression in it. */
export function fixedValue(template: string): string | undefined {
  return templateParts(template)?.every((part) => 'fixed' in part) ? undoubled(template) : undefined;
}

function stringOf(expression: string, compatible: boolean): string {
  if (tokensOf(expression).next().done) return "''";
  if (/^@[\w:.-]+$/.test(expression)) return `string(${expression})`;
  if (compatible) return `string(data((${expression}))[1])`;
  // Adjacent text nodes are joined without the space that parts other items.
  return `(let $items := (${expression}) return string-join(data($items), if ($items instance of text()*) then '' else ' '))`;
}

/** One expression that gives what an attribute value template of `element` would. */
export function templateToXPath(template: string, element: TreeElement, context: Context): string {
  const parts = templateParts(template)?.map((part) =>
    'fixed' in part ? stringLiteral(undoubled(part.fixed)) : stringOf(part.expression, context.compatible),
  );
  if (!parts) throw staticError('XTSE0350', `The braces in "${template}" do not match`, element, context);
  return parts.length > 1 ? `concat(${parts.join(', ')})` : (parts[0] ?? "''");
}
