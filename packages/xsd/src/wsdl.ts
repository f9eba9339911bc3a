import { isElement, type TreeElement } from '@resultdoc/xml';
import { isXs } from './schema-documents.js';

/** The root element of WSDL 1.1 and 2.0, by their namespaces. */
const ROOTS = new Map([
  ['http://schemas.xmlsoap.org/wsdl/', 'definitions'],
  ['http://www.w3.org/ns/wsdl', 'description'],
]);

export const isWsdl = (root: TreeElement): boolean => ROOTS.get(root.uri) === root.local;

const childrenOf = (root: TreeElement, ...names: string[]): TreeElement[] =>
  root.children.filter(isElement).filter(({ uri, local }) => uri === root.uri && names.includes(local));

/** The elements that name further files. */
export const linksOf = (root: TreeElement): TreeElement[] => childrenOf(root, 'import', 'include');

/** WSDL 2.0 may have an xs:import in place of a schema. That is given as a schema that only imports. */
export function extractSchemas(root: TreeElement): TreeElement[] {
  return childrenOf(root, 'types')
    .flatMap(({ children }) => children.filter((child) => isXs(child, 'schema') || isXs(child, 'import')))
    .map((element) => {
      if (element.local === 'schema') return element;
      return {
        ...element,
        name: element.name.replace(/import$/, 'schema'),
        local: 'schema',
        attributes: [],
        children: [element],
      };
    });
}
