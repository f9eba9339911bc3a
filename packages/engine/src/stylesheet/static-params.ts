// What is evaluated while a stylesheet compiles.

import { workingFolder } from '@resultdoc/disk';
import {
  attributeOf,
  isElement,
  startsInWorkingFolder,
  type TreeElement,
  type TreeNode,
  withAttributes,
} from '@resultdoc/xml';
import { Code } from './code.js';
import type { Stylesheet } from './model.js';
import type { Module } from './modules.js';
import { READING_FILES, READING_OUTSIDE, standard } from './names.js';
import { outermostSetting } from './setting.js';
import { declaredName, hasContent, isConditional, isXsl, isYes, mayBeStatic } from './xslt-tree.js';

export const VARYING = new Set([
  ...READING_OUTSIDE,
  ...standard('current-dateTime current-date current-time implicit-timezone random-number-generator'),
]);

export function staticParamName(node: TreeNode): string | undefined {
  return isXsl(node, 'param') && isYes(attributeOf(node, 'static')) ? declaredName(node) : undefined;
}

export function staticParamNames(modules: Module[]): string[] {
  return modules.flatMap(({ root }) => root.children.flatMap((child) => staticParamName(child) ?? []));
}

/** Undefined if a name, or a module, is known only to the compiler. */
export function globalParamNames({ declarations, hidesDeclarations }: Stylesheet): string[] | undefined {
  const names = declarations.filter((element) => isXsl(element, 'param')).flatMap((param) => declaredName(param) ?? []);
  return hidesDeclarations ? undefined : [...new Set(names)];
}

/** The global parameters that are sure to be required, and are not static. */
export function requiredParamNames(stylesheet: Stylesheet): string[] {
  const isRequired = (element: TreeElement): boolean =>
    isXsl(element, 'param') &&
    isYes(attributeOf(element, 'required')) &&
    !mayBeStatic(element) &&
    !isConditional(element);
  return (globalParamNames(stylesheet) ?? []).filter((name) => stylesheet.declared('variable', name).every(isRequired));
}

const TAKING_URIS = new Set([...READING_FILES, ...standard('resolve-uri static-base-uri')]);

/** A relative URI in the caller's XPath starts from the working folder, as it does in a parameter that is not static. */
function baseFor(xpath: string): Record<string, string> {
  const base = workingFolder();
  const code = new Code(xpath, { role: 'expression', isStatic: true }, outermostSetting(base));
  return code.callsAny(TAKING_URIS) ? { 'xml:base': base.href } : {};
}

/** A parameter that is wrongly declared stays so, to be refused. */
export function withStaticValue(element: TreeElement, values: Record<string, string | null>): TreeElement {
  const select = values[staticParamName(element) ?? ''];
  const isContradictory = isYes(attributeOf(element, 'required')) && attributeOf(element, 'select') !== undefined;
  return !select || hasContent(element) || isContradictory
    ? element
    : withAttributes(element, { select, required: undefined, ...baseFor(select) });
}

/** Makes the caller's value the default of each static parameter. */
export function setStaticValues(modules: Module[], values: Record<string, string | null>): void {
  for (const { root } of modules)
    root.children = root.children.map((child) => (isElement(child) ? withStaticValue(child, values) : child));
}

/** Whether compiling may depend on more than the modules: on an import that is computed or starts in the working folder, or on a file or the clock, statically. */
export function readsWhileCompiling({ declarations, allCode }: Stylesheet): boolean {
  const isComputedLink = (element: TreeElement): boolean =>
    isXsl(element, 'import', 'include') &&
    (attributeOf(element, '_href') !== undefined || startsInWorkingFolder(attributeOf(element, 'href')?.trim() ?? ''));
  return (
    declarations.some(isComputedLink) ||
    allCode.some(({ purpose }) => purpose.generates === 'static') ||
    allCode.some((code) => code.purpose.isStatic && code.callsAny(VARYING))
  );
}
