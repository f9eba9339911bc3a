import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';

export function childrenOf(element: TreeElement | undefined, local?: string): TreeElement[] {
  return element?.children.filter(isElement).filter((child) => local === undefined || child.local === local) ?? [];
}

export const childOf = (element: TreeElement | undefined, local: string): TreeElement | undefined =>
  childrenOf(element, local)[0];

export const attribute = (element: TreeElement | undefined, name: string): string | undefined =>
  element && attributeOf(element, name);

export const textOf = (element: TreeElement): string =>
  element.children.map((child) => ('text' in child ? child.text : '')).join('');

export const withDescendants = (element: TreeElement): TreeElement[] => [
  element,
  ...childrenOf(element).flatMap(withDescendants),
];

/** The prefixes in scope, without the default namespace, which is the catalog's own. */
export const prefixesOf = (element: TreeElement): Record<string, string> => ({
  xs: 'http://www.w3.org/2001/XMLSchema',
  ...Object.fromEntries([...element.scope].filter(([prefix]) => prefix !== '')),
});

/** The `name` attribute as `Q{namespace}local`. A name such as #default stays as it is. */
export function nameOf(element: TreeElement | undefined): string | undefined {
  const name = attribute(element, 'name');
  if (name === undefined || /^(?:#|Q\{)/.test(name)) return name;
  const [prefix = '', local] = name.split(':');
  return local === undefined ? `Q{}${name}` : `Q{${element?.scope.get(prefix)}}${local}`;
}
