import { ResultDocError } from '@resultdoc/core';
import { displayName, hexDigest } from '@resultdoc/disk';
import {
  attributeOf,
  baseOf,
  isElement,
  onlyLocalFiles,
  readTree,
  storedAt,
  type TreeElement,
  wholeBytes,
  type XmlReader,
} from '@resultdoc/xml';
import { digestOfFile } from '../cache-folder.js';
import { inFullForm, isXsl, withoutComments, XSL } from './xslt-tree.js';

export interface Module {
  uri: URL;
  root: TreeElement;
  /** The module that each xsl:import and xsl:include leads to. */
  links: Map<TreeElement, Module>;
}

/** A stylesheet's modules, and what a cache needs to know whether they have changed. */
export interface ModuleGraph {
  /** The principal one first. */
  modules: Module[];
  /** The digest of each file that was read, by URI; null for one that was not there. */
  files: Record<string, string | null>;
  warnings: string[];
}

function checkIsStylesheet({ uri, root }: Module): void {
  if (root.uri === XSL) return;
  const module = displayName(uri);
  const cause = ['stylesheet', 'transform'].includes(root.local)
    ? `the namespace of <${root.name}> must be exactly ${XSL}`
    : `its root element is <${root.name}>, which is not xsl:stylesheet and has no xsl:version`;
  throw new ResultDocError('XTSE0150', `${module} is not a stylesheet: ${cause}`, { module, line: root.line });
}

/** A URI with a fragment names a module that is embedded in another document, by its ID. */
function findEmbedded(root: TreeElement, uri: URL): TreeElement {
  const hasId = (element: TreeElement): boolean =>
    ['id', 'xml:id'].some((name) => `#${attributeOf(element, name)}` === uri.hash);
  const elements = [root];
  for (const element of elements) {
    if (uri.hash === '' || hasId(element)) return element;
    elements.push(...element.children.filter(isElement));
  }
  throw new ResultDocError('XTSE0165', `${displayName(uri)} has no element with the ID ${uri.hash.slice(1)}`);
}

/**
 * `textOf` gives the modules that are not to be read from files. `resolve` may change a top-level element, or leave it out. It
 * gets them in the order of the stylesheet, in which a module stands in the place of the link to it.
 */
export function readModules(
  reader: XmlReader,
  principal: URL,
  textOf?: (uri: URL) => string | undefined,
  resolve: (element: TreeElement, module: Module) => TreeElement | undefined = (element) => element,
): ModuleGraph {
  const byUri = new Map<string, Module>();
  const graph: ModuleGraph = { modules: [], files: {}, warnings: [] };

  function read(uri: URL, chain: Module[]): Module {
    const name = displayName(uri);
    const text = textOf?.(uri);
    const stored = storedAt(uri);
    if (text === undefined) graph.files[stored.href] ??= stored === uri ? null : digestOfFile(stored.href);
    if (text === undefined && stored.protocol !== 'file:') throw onlyLocalFiles(name);
    const bytes = text ?? wholeBytes(uri, name, reader.limits);
    if (text === undefined && stored === uri) graph.files[uri.href] = hexDigest(bytes);
    const onRead = (file: URL): void => {
      graph.files[file.href] ??= digestOfFile(file.href);
    };
    const source = { name, uri, trusted: true, onRead, onWarning: (warning: string) => graph.warnings.push(warning) };
    const module: Module = {
      uri,
      root: inFullForm(withoutComments(findEmbedded(readTree(reader, source, bytes).root, uri))),
      links: new Map(),
    };
    byUri.set(uri.href, module);
    graph.modules.push(module);
    module.root.children = module.root.children.flatMap((child) => {
      const resolved = isElement(child) ? resolve(child, module) : child;
      if (resolved && isXsl(resolved, 'import', 'include')) follow(resolved, module, [...chain, module]);
      return resolved ?? [];
    });
    return module;
  }

  function follow(link: TreeElement, from: Module, chain: Module[]): void {
    const href = attributeOf(link, 'href');
    const target =
      href === undefined ? undefined : reader.resolve(href.trim(), baseOf(link, baseOf(from.root, from.uri)));
    const at = { module: displayName(from.uri), line: link.line };
    if (!target && href !== undefined && reader.site)
      throw new ResultDocError('XTSE0165', `"${href}" is not a URI`, at);
    if (!target) return;
    try {
      const uri = reader.locateModule(target, from.uri);
      const known = byUri.get(uri.href);
      if (known && chain.includes(known)) {
        throw new ResultDocError(
          link.local === 'import' ? 'XTSE0210' : 'XTSE0180',
          `"${href}" leads back to this module`,
          at,
        );
      }
      from.links.set(link, known ?? read(uri, chain));
    } catch (error) {
      // Only the compiler can tell whether a conditional link counts. It reports the fault if so. But it knows of no site.
      if (attributeOf(link, 'use-when') !== undefined && !reader.site) return;
      if (!(error instanceof ResultDocError) || error.line) throw error;
      throw new ResultDocError('XTSE0165', error.reason, { ...at, missing: error.missing });
    }
  }

  checkIsStylesheet(read(principal, []));
  return graph;
}

/** The highest import precedence that each module has. A higher number wins. */
export function precedences(principal: Module): Map<Module, number> {
  const result = new Map<Module, number>();
  let next = 0;
  function visit(top: Module): void {
    const level: Module[] = [];
    const gather = (module: Module): void => {
      level.push(module);
      for (const [link, target] of module.links) (link.local === 'import' ? visit : gather)(target);
    };
    gather(top);
    next++;
    for (const module of level) result.set(module, next);
  }
  visit(principal);
  return result;
}
