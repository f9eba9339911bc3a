import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import type { Module } from './modules.js';
import { isXsl } from './xslt-tree.js';

const localName = (element: TreeElement): string =>
  attributeOf(element, 'name')
    ?.trim()
    .replace(/^.*[:}]/, '') ?? '';

function textOf(element: TreeElement): string {
  const inner = element.children.map((child) => {
    if (isElement(child)) return textOf(child);
    return 'text' in child ? child.text : '';
  });
  return [`<${element.local}`, ...element.attributes.map(({ value }) => value), ...inner].join(' ');
}

const isLiteral = (variable: TreeElement): boolean =>
  !variable.children.some(isElement) &&
  /^\s*(?:'[^']*'|"[^"]*"|[\d.]*|(?:true|false)?\(\))\s*$/.test(attributeOf(variable, 'select') ?? '') &&
  !textOf(variable).includes('{');

/**
 * Whether each xsl:key gives a document the same index whatever the source is. The source can reach a key only
 * through a global variable. This goes by local names, so it may say no where the answer is yes, never the reverse.
 */
export function hasConstantKeys(modules: Module[]): boolean {
  const declarations = modules.flatMap(({ root }) => root.children.filter(isElement));
  const of = (...kinds: string[]): TreeElement[] => declarations.filter((element) => isXsl(element, ...kinds));
  const variables = new Set(
    of('variable', 'param')
      .filter((variable) => !isLiteral(variable))
      .map(localName),
  );
  const functions = of('function');
  const reached = new Set(of('key'));
  for (const element of reached) {
    const text = textOf(element);
    if (/-templates?\b|<evaluate|function-lookup|accumulator-|current-|attribute-sets|globalJS|\bjs:/.test(text))
      return false;
    for (const [, name = ''] of text.matchAll(/\$\s*(?:Q\{[^}]*\}|[\p{L}\p{N}_.-]+:)?([\p{L}\p{M}\p{N}_.-]+)/gu))
      if (variables.has(name)) return false;
    for (const called of functions) if (text.includes(localName(called))) reached.add(called);
  }
  return true;
}
