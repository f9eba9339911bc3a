// What is evaluated while a stylesheet compiles.
import { attributeOf, isElement, isWhiteSpace, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { Module } from './modules.js';
import { declaredName, isXsl, isYes, mayBeStatic } from './xslt-tree.js';

function staticParamName(node: TreeNode): string | undefined {
  return isXsl(node, 'param') && isYes(attributeOf(node, 'static')) ? declaredName(node) : undefined;
}

export function staticParamNames(modules: Module[]): string[] {
  return modules.flatMap(({ root }) => root.children.flatMap((child) => staticParamName(child) ?? []));
}

/** Undefined if a name, or a module, is known only to the compiler. */
export function globalParamNames(modules: Module[]): string[] | undefined {
  const declarations = modules.flatMap(({ root }) => root.children.filter(isElement));
  const params = declarations.filter((element) => isXsl(element, 'param'));
  const isComputed = (element: TreeElement): boolean =>
    attributeOf(element, isXsl(element, 'param') ? '_name' : '_href') !== undefined;
  return declarations.some(isComputed) ? undefined : [...new Set(params.flatMap((param) => declaredName(param) ?? []))];
}

/** A static parameter with the caller's value for its default. One that is wrongly declared stays so, to be refused. */
export function withStaticValue(element: TreeElement, values: Record<string, string | null>): TreeElement {
  const select = values[staticParamName(element) ?? ''];
  if (!select) return element;
  const hasContent = element.children.some(
    (child) => isElement(child) || ('text' in child && !isWhiteSpace(child.text)),
  );
  const isContradictory = isYes(attributeOf(element, 'required')) && attributeOf(element, 'select') !== undefined;
  return hasContent || isContradictory ? element : withAttributes(element, { select, required: undefined });
}

/** Whether compiling may read a file that the module graph does not know: a computed import, or a static doc(). */
export function readsUnknownFiles(modules: Module[], staticParams: Record<string, string | null>): boolean {
  const reads = /\b(?:doc|document|doc-available|unparsed-text[\w-]*|json-doc|collection|environment-variable)\s*\(/;
  const check = (element: TreeElement): boolean =>
    element.attributes.some(({ local, value }) => {
      const isStatic = local === 'use-when' || local.startsWith('_') || (local === 'select' && mayBeStatic(element));
      return (isStatic && reads.test(value)) || (local === '_href' && isXsl(element, 'import', 'include'));
    }) || element.children.filter(isElement).some(check);
  return (
    modules.some(({ root }) => check(root)) || Object.values(staticParams).some((xpath) => reads.test(xpath ?? ''))
  );
}
