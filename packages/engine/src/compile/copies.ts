import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/core/internal';
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { OutputDeclaration } from '../compiled.js';
import { expandName } from '../params.js';
import { isSerializationAttribute } from '../serialize/attributes.js';
import { type Module, precedences } from './modules.js';
import { type Findings, InstructionRewriter, writtenOn } from './rewrite-module.js';
import { isXsl, isYes, type Setting, settingOf, writeModule, XSL } from './xslt-tree.js';

/** The name that an xsl:output is given in a copy. It is in the SEF if the compiler kept the declaration. */
export const markerName = (index: number): string => `Q{urn:resultdoc}output${index}`;

export const copyName = (index: number): string => `module-${index}.xsl`;

export interface Copies extends Findings {
  /** The text of each module, to be stored under `copyName`. */
  texts: string[];
  outputs: OutputDeclaration[];
}

export interface CopyOptions {
  /** The XPath of each static parameter that has been given a value. */
  staticParams: Record<string, string | null>;
  /** Where the copies will be. */
  folder: URL;
  /** Without hooks, a copy runs on any SaxonJS. */
  hooks: boolean;
  /** Added to the principal module. */
  extra?: TreeElement | undefined;
}

function staticParamName(node: TreeNode): string | undefined {
  if (!isXsl(node, 'param') || !isYes(attributeOf(node, 'static'))) return undefined;
  return expandName(attributeOf(node, 'name') ?? '', Object.fromEntries(node.scope));
}

export function staticParamNames(modules: Module[]): string[] {
  return modules.flatMap(({ root }) => root.children.flatMap((child) => staticParamName(child) ?? []));
}

/** Makes the copies of a stylesheet's modules that the compiler is given. xml:base points each at its original. */
export function copiesOf(modules: Module[], options: CopyOptions): Copies {
  const copies: Copies = { texts: [], outputs: [], sites: [], disablesEscaping: false };
  const precedence = precedences(modules[0] as Module);

  /** We merge output declarations ourselves, as the resolver needs their properties. */
  function output(element: TreeElement, setting: Setting, module: Module): TreeElement {
    const written = attributeOf(element, 'name');
    const name = written === undefined ? '' : expandName(written, setting.namespaces);
    if (name === undefined) {
      throw new ResultDocError('XTSE0280', `"${written}" is not a name with a declared prefix`, {
        module: displayName(module.uri),
        line: element.line,
      });
    }
    const index =
      copies.outputs.push({ ...writtenOn(element, setting, module), name, precedence: precedence.get(module) ?? 0 }) -
      1;
    const attributes = element.attributes.filter(({ uri, local }) => uri === '' && !isSerializationAttribute(local));
    return withAttributes({ ...element, attributes }, { name: markerName(index) });
  }

  function declaration(element: TreeElement, outer: Setting, module: Module): TreeElement {
    const target = module.links.get(element);
    if (target)
      return withAttributes(element, { href: new URL(copyName(modules.indexOf(target)), options.folder).href });
    const select = options.staticParams[staticParamName(element) ?? ''];
    if (select) return withAttributes(element, { select, required: undefined });
    if (
      !options.hooks ||
      element.uri !== XSL ||
      element.local === 'character-map' ||
      isYes(attributeOf(element, 'static'))
    )
      return element;
    if (element.local === 'output') return output(element, settingOf(element, outer), module);
    return new InstructionRewriter(module, copies).rewrite(element, outer);
  }

  for (const module of modules) {
    const setting = settingOf(module.root, { base: module.uri, namespaces: {}, compatible: false, expandsText: false });
    const children = module.root.children.map((child) =>
      isElement(child) ? declaration(child, setting, module) : child,
    );
    if (options.extra && module === modules[0]) children.push(options.extra);
    copies.texts.push(writeModule(withAttributes({ ...module.root, children }, { 'xml:base': setting.base.href })));
  }
  return copies;
}

/** Whether compiling may read a file that the module graph does not know: a computed import, or a static doc(). */
export function readsUnknownFiles(modules: Module[], staticParams: Record<string, string | null>): boolean {
  const reads = /\b(?:doc|document|doc-available|unparsed-text[\w-]*|json-doc|collection|environment-variable)\s*\(/;
  const check = (element: TreeElement): boolean =>
    element.attributes.some(({ local, value }) => {
      const isStatic =
        local === 'use-when' || local.startsWith('_') || (local === 'select' && isYes(attributeOf(element, 'static')));
      return (isStatic && reads.test(value)) || (local === '_href' && isXsl(element, 'import', 'include'));
    }) || element.children.filter(isElement).some(check);
  return (
    modules.some(({ root }) => check(root)) || Object.values(staticParams).some((xpath) => reads.test(xpath ?? ''))
  );
}
