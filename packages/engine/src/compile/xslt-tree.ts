import {
  attributeOf,
  baseOf,
  escapeText,
  isElement,
  NO_SCOPE,
  type Scope,
  type TreeElement,
  type TreeNode,
  tagStart,
  withAttributes,
  XML_DECLARATION,
} from '@resultdoc/xml';
import type { XPathContext } from './rewrite-xpath.js';

export const XSL = 'http://www.w3.org/1999/XSL/Transform';

/** What an element of a stylesheet inherits. */
export interface Setting extends XPathContext {
  base: URL;
  expandsText: boolean;
}

export const isYes = (value: string | undefined): boolean => /^\s*(?:yes|true|1)\s*$/.test(value ?? '');

export function isXsl(node: TreeNode, ...names: string[]): node is TreeElement {
  return isElement(node) && node.uri === XSL && (names.length === 0 || names.includes(node.local));
}

/** A standard attribute: unprefixed on XSLT's own elements, and in its namespace on others. */
function standardAttribute(element: TreeElement, local: string): string | undefined {
  const uri = element.uri === XSL ? '' : XSL;
  return element.attributes.find((attribute) => attribute.local === local && attribute.uri === uri)?.value;
}

export function settingOf(element: TreeElement, outer: Setting): Setting {
  const version = element.uri === XSL && element.local === 'output' ? undefined : standardAttribute(element, 'version');
  const expandText = standardAttribute(element, 'expand-text');
  return {
    namespaces: Object.fromEntries(element.scope),
    base: baseOf(element, outer.base),
    compatible: version === undefined ? outer.compatible : Number(version) < 2,
    expandsText: expandText === undefined ? outer.expandsText : isYes(expandText),
  };
}

/** A new XSLT element on the line of `model`, with whatever prefix that has for XSLT. */
export function instruction(
  model: TreeElement,
  local: string,
  attributes: Record<string, string | undefined>,
  children: TreeNode[] = [],
): TreeElement {
  const prefix = [...model.scope].find(([, uri]) => uri === XSL)?.[0];
  const name = prefix ? `${prefix}:${local}` : local;
  return withAttributes({ ...model, name, local, uri: XSL, attributes: [], children }, attributes);
}

/** A simplified stylesheet in its full form, as xml:base on its root would be copied to the result. */
export function inFullForm(root: TreeElement): TreeElement {
  const version = standardAttribute(root, 'version');
  if (root.uri === XSL || version === undefined) return root;
  return instruction(root, 'stylesheet', { version }, [instruction(root, 'template', { match: '/' }, [root])]);
}

export const useWhenOf = (element: TreeElement): Record<string, string | undefined> => ({
  'use-when': attributeOf(element, 'use-when'),
});

/** Writes a module with each start tag ending on its original line. Line breaks go inside tags, where they mean nothing. */
export function writeModule(root: TreeElement): string {
  let text = XML_DECLARATION;
  let line = 1;
  function write(element: TreeElement, outer: Scope): void {
    text += `${tagStart(element, outer)}${'\n'.repeat(Math.max(0, element.line - line))}>`;
    line = Math.max(line, element.line);
    for (const child of element.children) {
      if (isElement(child)) write(child, element.scope);
      else if ('text' in child) text += escapeText(child.text).replaceAll('\n', '&#10;');
    }
    text += `</${element.name}>`;
  }
  write(root, NO_SCOPE);
  return text;
}
