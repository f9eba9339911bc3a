import { attributeOf, isElement, isWhiteSpace, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { expandName } from '../params.js';

export const XSL = 'http://www.w3.org/1999/XSL/Transform';

/** EXSLT's func:function is the one declaration from another namespace that has code in it. */
export const FUNC = 'http://exslt.org/functions';

export const isUserFunction = (node: TreeNode): node is TreeElement =>
  isElement(node) && node.uri === FUNC && node.local === 'function';

export const isYes = (value: string | undefined): boolean => /^\s*(?:yes|true|1)\s*$/.test(value ?? '');

export function isXsl(element: TreeElement, ...names: string[]): boolean;
export function isXsl(node: TreeNode, ...names: string[]): node is TreeElement;
export function isXsl(node: TreeNode, ...names: string[]): boolean {
  return isElement(node) && node.uri === XSL && (names.length === 0 || names.includes(node.local));
}

/** A standard attribute: unprefixed on XSLT's own elements, and in its namespace on others. */
export function standardAttribute(element: TreeElement, local: string): string | undefined {
  const uri = element.uri === XSL ? '' : XSL;
  return element.attributes.find((attribute) => attribute.local === local && attribute.uri === uri)?.value;
}

/** An element that has that attribute keeps its own. */
export function withStandardAttribute(element: TreeElement, local: string, value: string): TreeElement {
  if (standardAttribute(element, local) !== undefined) return element;
  if (element.uri === XSL) return withAttributes(element, { [local]: value });
  const prefix = [...element.scope].find(([each, uri]) => uri === XSL && each !== '')?.[0];
  const attribute = { name: `${prefix}:${local}`, local, uri: XSL, value, type: undefined };
  return prefix ? { ...element, attributes: [...element.attributes, attribute] } : element;
}

export const scopeOf = (element: TreeElement): Record<string, string> => Object.fromEntries(element.scope);

/** The `name` attribute, as `Q{namespace}local`. */
export const declaredName = (element: TreeElement): string | undefined =>
  expandName(attributeOf(element, 'name') ?? '', scopeOf(element));

/** Whether an element, or one inside it, passes a test. */
export function holdsAny(element: TreeElement, test: (element: TreeElement) => boolean): boolean {
  return test(element) || element.children.some((child) => isElement(child) && holdsAny(child, test));
}

export const callsTemplates = (element: TreeElement): boolean =>
  isXsl(element, 'call-template', 'apply-templates', 'apply-imports', 'next-match');

/** Takes attributes away, in their plain and their shadow form. */
export function without(element: TreeElement, ...names: string[]): TreeElement {
  return { ...element, attributes: element.attributes.filter(({ name }) => !names.includes(name.replace(/^_/, ''))) };
}

/** The same attributes and children, on another instruction. */
export function renamed(element: TreeElement, local: string): TreeElement {
  return { ...instruction(element, local, {}, element.children), attributes: element.attributes };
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

/** Gives a function that makes such elements, with their children as further arguments. */
export const instructionsAt =
  (model: TreeElement) =>
  (local: string, attributes: Record<string, string>, ...children: TreeNode[]): TreeElement =>
    instruction(model, local, attributes, children);

/** XSLT drops comments and processing instructions first. So the text around one is one text, and may be one expression. */
export function withoutComments(element: TreeElement): TreeElement {
  const children: TreeNode[] = [];
  for (const child of element.children) {
    const last = children.at(-1);
    if (isElement(child)) children.push(withoutComments(child));
    else if ('text' in child && last && 'text' in last) last.text += child.text;
    else if ('text' in child) children.push({ text: child.text });
  }
  return { ...element, children };
}

/** A simplified stylesheet in its full form, as xml:base on its root would be copied to the result. */
export function inFullForm(root: TreeElement): TreeElement {
  const version = standardAttribute(root, 'version');
  if (root.uri === XSL || version === undefined) return root;
  return instruction(root, 'stylesheet', { version }, [instruction(root, 'template', { match: '/' }, [root])]);
}

/** What stands in for an instruction must be left out when that would be. */
export const useWhenOf = (element: TreeElement): Record<string, string | undefined> => ({
  'use-when': standardAttribute(element, 'use-when'),
  '_use-when': standardAttribute(element, '_use-when'),
});

/** A shadow attribute leaves it to the compiler whether a variable is static, so it must be taken to be. */
export const mayBeStatic = (element: TreeElement): boolean =>
  isYes(attributeOf(element, 'static')) || attributeOf(element, '_static') !== undefined;

/** Whether an element has more in it than white space and comments. */
export const hasContent = ({ children }: TreeElement): boolean =>
  children.some((child) => isElement(child) || ('text' in child && !isWhiteSpace(child.text)));

/** Whether it has one of these attributes, in its plain or its shadow form. */
export const hasAttribute = ({ attributes }: TreeElement, ...names: string[]): boolean =>
  attributes.some(({ name }) => names.includes(name.replace(/^_/, '')));

/** Whether the compiler may leave an element out. */
export const isConditional = (element: TreeElement): boolean =>
  Object.values(useWhenOf(element)).some((condition) => condition !== undefined);

/** For an instruction that takes over some of an element's XPath: the attributes that say how and whether that is read. */
export const settingsOf = (element: TreeElement): Record<string, string | undefined> => ({
  ...Object.fromEntries(
    ['version', 'xpath-default-namespace', 'default-collation'].map((name) => [name, attributeOf(element, name)]),
  ),
  ...useWhenOf(element),
});
