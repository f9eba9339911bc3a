import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { OutputDeclaration, ResultSite } from '../compiled.js';
import { ownName } from '../hook-names.js';
import { expandName } from '../params.js';
import { isSerializationAttribute } from '../serialize/attributes.js';
import { type Module, precedences } from './modules.js';
import type { Survey } from './rewrite/context.js';
import { type Context, type Findings, staticError } from './rewrite/context.js';
import { rewriteElement, withStaticStandIns } from './rewrite/instructions.js';
import { outermostSetting, settingOf } from './rewrite/setting.js';
import { defaultCollationAttribute } from './stand-ins/collations.js';
import { isUserFunction } from './stand-ins/exslt/user-functions.js';
import { libraryModule } from './stand-ins/library-module.js';
import { writtenOn } from './stand-ins/result-documents.js';
import { withStaticValue } from './static-params.js';
import { writeModule } from './write-module.js';
import { instruction, isXsl, XSL } from './xslt-tree.js';

/** The name that an xsl:output is given in a copy. It is in the SEF if the compiler kept the declaration. */
export const markerName = (index: number): string => ownName(`output${index}`);

export const copyName = (index: number): string => `module-${index}.xsl`;

export interface Copies {
  /** The text of each module, to be stored under `copyName`. */
  texts: string[];
  /** For each module, the lines that only its copy has. */
  addedLines: number[][];
  outputs: OutputDeclaration[];
  sites: ResultSite[];
}

export interface CopyOptions {
  /** The XPath of each static parameter that has been given a value. */
  staticParams: Record<string, string | null>;
  /** Where the copies will be. */
  folder: URL;
  survey: Survey;
  /** Without stand-ins, a copy runs on any SaxonJS. */
  standIns: boolean;
  /** Added to the principal module. */
  extra: TreeElement[];
}

/** Makes the copies of a stylesheet's modules that the compiler is given. xml:base points each at its original. */
export function copiesOf(modules: Module[], options: CopyOptions): Copies {
  const { survey, standIns, extra } = options;
  const outputs: OutputDeclaration[] = [];
  const findings: Findings = { sites: [], libraryCalls: new Set() };
  const precedence = precedences(modules[0] as Module);
  const hrefOf = (index: number): string => new URL(copyName(index), options.folder).href;

  /** We merge output declarations ourselves, as the resolver needs their properties. */
  function output(element: TreeElement, context: Context, module: Module): TreeElement {
    const written = attributeOf(element, 'name');
    const name = written === undefined ? '' : expandName(written, context.namespaces);
    if (name === undefined)
      throw staticError('XTSE0280', `"${written}" is not a name with a declared prefix`, element, context);
    const index = outputs.push({ ...writtenOn(element, context), name, precedence: precedence.get(module) ?? 0 }) - 1;
    const attributes = element.attributes.filter(({ uri, local }) => uri === '' && !isSerializationAttribute(local));
    return withAttributes({ ...element, attributes }, { name: markerName(index) });
  }

  function declaration(original: TreeElement, outer: Context, module: Module): TreeNode | TreeNode[] {
    const target = module.links.get(original);
    const element = target
      ? withAttributes(original, { href: hrefOf(modules.indexOf(target)) })
      : withStaticValue(original, options.staticParams);
    if (!standIns || (element.uri !== XSL && !isUserFunction(element))) return element;
    if (isXsl(element, 'output')) return withStaticStandIns(output(element, settingOf(element, outer), module), outer);
    if (isXsl(element, 'import', 'include', 'character-map')) return withStaticStandIns(element, outer);
    return rewriteElement(element, outer);
  }

  const roots = modules.map((module) => {
    const context = settingOf(module.root, { ...outermostSetting(module.uri), module: module.uri, survey, findings });
    const children = module.root.children.flatMap((child) =>
      isElement(child) ? declaration(child, context, module) : child,
    );
    const root = withAttributes({ ...module.root, children }, { 'xml:base': context.base.href });
    return defaultCollationAttribute(root) ?? root;
  });

  const principal = roots[0] as TreeElement;
  const library = standIns ? libraryModule(findings, survey) : undefined;
  if (library) principal.children.unshift(instruction(principal, 'import', { href: hrefOf(roots.length) }));
  principal.children.push(...extra);
  // An error's line can be mapped back only if we know its module, and the engine names that by its file name alone.
  const fileNames = modules.map(({ uri }) => uri.pathname.split('/').at(-1));
  const isIdentified = (index: number): boolean => fileNames.filter((name) => name === fileNames[index]).length === 1;
  const spreads = standIns && !survey.readsErrorLines;
  const written = roots.map((root, index) => writeModule(root, spreads && isIdentified(index)));
  return {
    texts: [...written.map(({ text }) => text), ...(library ? [library] : [])],
    addedLines: written.map(({ addedLines }) => addedLines),
    outputs,
    sites: findings.sites,
  };
}
