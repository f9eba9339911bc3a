import { hexDigest } from '@resultdoc/disk';
import { attributeOf, escapeText, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { OutputDeclaration, ResultSite } from '../compiled.js';
import { defaultCollationAttribute } from '../extensions/collations/rule.js';
import { serializationAttributesOf, settingOfAttributes } from '../integration/result-documents.js';
import { expandName } from '../params.js';
import { contextOf, rewriteElement, rewrittenAttributes } from '../rewrite/elements.js';
import { libraryModule } from '../rewrite/library-module.js';
import { type Findings, noFindings, type Rewriting, type Rule, staticError } from '../rewrite/rule.js';
import { ownName } from '../runtime-names.js';
import { isSerializationAttribute } from '../serialize/attributes.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { type Module, precedences } from '../stylesheet/modules.js';
import { ERR } from '../stylesheet/names.js';
import { instruction, isXsl } from '../stylesheet/xslt-tree.js';
import { type WrittenModule, writeModule } from './write-module.js';

/** The name that an xsl:output is given in a copy. It is in the SEF if the compiler kept the declaration. */
export const markerName = (index: number): string => ownName(`output${index}`);

export const copyName = (index: number): string => `module-${index}.xsl`;

export interface Copies {
  /** The text of each module, to be stored under `copyName`. */
  texts: string[];
  /** The same for the same modules in any folder. */
  digest: string;
  /** For each module, the lines that only its copy has. */
  addedLines: number[][];
  outputs: OutputDeclaration[];
  sites: ResultSite[];
  originals: Findings['originals'];
  warnings: string[];
}

export interface CopyOptions {
  /** Where the copies will be. */
  folder: URL;
  /** With none, a copy runs on any SaxonJS. */
  rules: readonly Rule[];
  javaDefaults: boolean;
  /** Added to the principal module. */
  extra: TreeElement[];
}

/** A description may have lines in it. */
const WITH_LINES = [`${ERR}line-number`, `${ERR}description`];

function readsErrorLines({ allCode }: Stylesheet): boolean {
  return allCode.some(({ binders }) =>
    [...binders.values()].some((binder) => binder.kind === 'global' && WITH_LINES.includes(binder.name)),
  );
}

/** Makes the copies of a stylesheet's modules that the compiler is given. xml:base points each at its original. */
export function makeCopies(stylesheet: Stylesheet, { folder, rules, javaDefaults, extra }: CopyOptions): Copies {
  const { modules } = stylesheet;
  const outputs: OutputDeclaration[] = [];
  const findings = noFindings();
  const rewriting: Rewriting = { stylesheet, rules, javaDefaults, findings };
  const precedence = precedences(stylesheet.principal);
  const hrefOf = (index: number): string => new URL(copyName(index), folder).href;

  /** We merge output declarations ourselves, as the resolver needs their properties. */
  function output(element: TreeElement, module: Module): TreeElement {
    const context = contextOf(element, rewriting);
    const written = attributeOf(element, 'name');
    const name = written === undefined ? '' : expandName(written, context.namespaces);
    if (name === undefined)
      throw staticError('XTSE0280', `"${written}" is not a name with a declared prefix`, element, context);
    const values = serializationAttributesOf(element).map(([property, { value }]) => [property, value]);
    const declared = { ...settingOfAttributes(context), attributes: Object.fromEntries(values) };
    const index = outputs.push({ ...declared, name, precedence: precedence.get(module) ?? 0 }) - 1;
    const attributes = rewrittenAttributes(context).filter(
      ({ uri, local }) => uri === '' && !isSerializationAttribute(local),
    );
    return withAttributes({ ...element, attributes }, { name: markerName(index) });
  }

  function declaration(element: TreeElement, module: Module): TreeNode[] {
    if (rules.length === 0 || !stylesheet.has(element)) return [element];
    return isXsl(element, 'output') ? [output(element, module)] : rewriteElement(element, rewriting);
  }

  function rewrittenRoot(root: TreeElement, module: Module): TreeElement {
    const context = contextOf(module.root, rewriting);
    return rules.reduce((element, each) => each.roots?.(element, context) ?? element, root);
  }

  const roots = modules.map((module) => {
    const children = module.root.children.flatMap((child) => {
      if (!isElement(child)) return child;
      const target = module.links.get(child);
      const href = target && hrefOf(modules.indexOf(target));
      return declaration(child, module).map((node) =>
        href && isElement(node) ? withAttributes(node, { href }) : node,
      );
    });
    const base = stylesheet.entryOf(module.root).setting.base.href;
    const root = withAttributes({ ...module.root, children }, { 'xml:base': base });
    return rules.length === 0 ? (defaultCollationAttribute(root) ?? root) : rewrittenRoot(root, module);
  });

  const principal = roots[0] as TreeElement;
  const library = libraryModule(findings);
  if (library) principal.children.unshift(instruction(principal, 'import', { href: hrefOf(roots.length) }));
  principal.children.push(...extra);
  // An error's line can be mapped back only if we know its module, and the engine names that by its file name alone.
  const fileNames = modules.map(({ uri }) => uri.pathname.split('/').at(-1));
  const isIdentified = (index: number): boolean => fileNames.filter((name) => name === fileNames[index]).length === 1;
  const spreads = rules.length > 0 && !readsErrorLines(stylesheet);
  const write = (root: TreeElement, index: number): WrittenModule => writeModule(root, spreads && isIdentified(index));
  const written = roots.map(write);
  const inAnyFolder = roots
    .map((root) => withAttributes(root, { 'xml:base': attributeOf(root, 'xml:base')?.split('/').at(-1) }))
    .map((root, index) => write(root, index).text.replaceAll(escapeText(folder.href), ''));
  return {
    texts: [...written.map(({ text }) => text), ...(library ? [library] : [])],
    digest: hexDigest(JSON.stringify([inAnyFolder, library])),
    addedLines: written.map(({ addedLines }) => addedLines),
    outputs,
    sites: findings.sites,
    originals: findings.originals,
    warnings: [...findings.warnings].map(([text, place]) => `${text} (at ${place})`),
  };
}
