// Takes the manifest out of a package's modules. What is left is an ordinary stylesheet, whose overriding declarations stand
// among the others.
import { type ErrorLocation, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import {
  attributeOf,
  baseOf,
  isElement,
  isWhiteSpace,
  type TreeElement,
  type TreeNode,
  withAttributes,
} from '@resultdoc/xml';
import { Stylesheet } from '../../stylesheet/model.js';
import { type Module, precedences } from '../../stylesheet/modules.js';
import { isXsl, isYes, renamed, without, XSL } from '../../stylesheet/xslt-tree.js';
import { parseSelection, type Selection } from './selections.js';
import { parseVersion } from './versions.js';

/** An xsl:use-package. */
export interface Use {
  name: string;
  versions: string;
  at: ErrorLocation;
  accepts: Selection[];
  overrides: TreeElement[];
}

export interface Package {
  /** For messages. */
  name: string;
  /** Whether its root is an xsl:package. */
  isExplicit: boolean;
  /** Whether each mode must have an xsl:mode. */
  declaresModes: boolean;
  stylesheet: Stylesheet;
  exposes: Selection[];
  uses: Use[];
}

export const locationIn = (module: Module, { line }: TreeElement): ErrorLocation => ({
  module: displayName(module.uri),
  line,
});

export function errorAt(code: string, reason: string, element: TreeElement, { stylesheet }: Package): ResultDocError {
  return new ResultDocError(code, reason, locationIn(stylesheet.entryOf(element).module, element));
}

/** The one of the highest precedence comes last. */
export function declarationsInOrder({ stylesheet }: Package): TreeElement[] {
  const ranks = precedences(stylesheet.principal);
  const rankOf = (element: TreeElement): number => ranks.get(stylesheet.entryOf(element).module) ?? 0;
  return stylesheet.declarations.toSorted((a, b) => rankOf(a) - rankOf(b));
}

const INHERITED = [
  'version',
  'default-mode',
  'default-collation',
  'default-validation',
  'expand-text',
  'xpath-default-namespace',
  'use-when',
];
const CUMULATIVE = ['exclude-result-prefixes', 'extension-element-prefixes'];

/** Gives an element the standard attributes that it has from its parent. `base` is the base URI around the parent. */
function inheriting(element: TreeElement, parent: TreeElement, base: URL): TreeElement {
  const values = (name: string): string[] => [element, parent].flatMap((each) => attributeOf(each, name) ?? []);
  const joined = (lists: string[]): string | undefined =>
    lists.find((list) => list.trim() === '#all') ?? (lists.join(' ') || undefined);
  const hasBase = attributeOf(parent, 'xml:base') !== undefined;
  return withAttributes(element, {
    ...Object.fromEntries(INHERITED.map((name) => [name, values(name)[0]])),
    ...Object.fromEntries(CUMULATIVE.map((name) => [name, joined(values(name))])),
    ...(hasBase && { 'xml:base': baseOf(element, baseOf(parent, base)).href }),
  });
}

function childrenOf(parent: TreeElement, allowed: string[], module: Module): TreeElement[] {
  const stray = parent.children.find((child) =>
    'text' in child ? !isWhiteSpace(child.text) : !isXsl(child, ...allowed),
  );
  if (!stray)
    return parent.children.filter(isElement).map((child) => inheriting(child, parent, baseOf(module.root, module.uri)));
  const reason = `${parent.name} can hold only ${allowed.map((local) => `xsl:${local}`).join(', ')}`;
  throw new ResultDocError('XTSE0010', reason, locationIn(module, isElement(stray) ? stray : parent));
}

function readUse(element: TreeElement, module: Module): Use {
  const at = locationIn(module, element);
  const name = attributeOf(element, 'name')?.trim();
  if (name === undefined) throw new ResultDocError('XTSE0010', `${element.name} needs a name`, at);
  const children = childrenOf(element, ['accept', 'override'], module);
  const overridable = ['template', 'function', 'variable', 'param', 'attribute-set'];
  return {
    name,
    versions: attributeOf(element, 'package-version') ?? '*',
    at,
    accepts: children.flatMap((child) =>
      isXsl(child, 'accept') ? parseSelection(child, locationIn(module, child)) : [],
    ),
    overrides: children.flatMap((child) => (isXsl(child, 'override') ? childrenOf(child, overridable, module) : [])),
  };
}

function declaresModes(principal: Module): boolean {
  const value = attributeOf(principal.root, 'declared-modes')?.trim() ?? 'yes';
  if (['yes', 'true', '1', 'no', 'false', '0'].includes(value)) return isYes(value);
  throw new ResultDocError('XTSE0020', 'declared-modes must be yes or no', locationIn(principal, principal.root));
}

/** Changes the modules, which must have had their static expressions evaluated. */
export function readPackage(modules: Module[]): Package {
  const principal = modules[0] as Module;
  const { root } = principal;
  const isExplicit = isXsl(root, 'package');
  // A shadow attribute that is still there could not be evaluated.
  const version = attributeOf(root, '_package-version') ?? attributeOf(root, 'package-version') ?? '1';
  if (!parseVersion(version))
    throw new ResultDocError('XTSE0020', `"${version}" is not a version`, locationIn(principal, root));
  const ranks = precedences(principal);
  const exposes: Selection[] = [];
  const uses: Use[] = [];

  function unwrapped(node: TreeNode, module: Module): TreeNode[] {
    if (!isElement(node) || node.uri !== XSL) return [node];
    const at = locationIn(module, node);
    if (node.local === 'expose') {
      if (!isExplicit || module !== principal)
        throw new ResultDocError('XTSE0010', `${node.name} belongs in xsl:package`, at);
      exposes.push(parseSelection(node, at));
      return [];
    }
    if (node.local !== 'use-package') return [node];
    if (ranks.get(module) !== ranks.get(principal))
      throw new ResultDocError(
        'XTSE3008',
        `${node.name} cannot be in a module that is imported. Include the module`,
        at,
      );
    const use = readUse(node, module);
    uses.push(use);
    return use.overrides;
  }

  const needsModes = isExplicit && declaresModes(principal);
  for (const module of modules) {
    if (module !== principal && isXsl(module.root, 'package'))
      throw new ResultDocError(
        'XTSE0165',
        'A package cannot be imported or included. Use xsl:use-package',
        locationIn(module, module.root),
      );
    module.root.children = module.root.children.flatMap((child) => unwrapped(child, module));
  }
  if (isExplicit) principal.root = renamed(without(root, 'name', 'package-version', 'declared-modes'), 'stylesheet');
  const name = attributeOf(root, 'name') ?? displayName(principal.uri);
  return { name, isExplicit, declaresModes: needsModes, stylesheet: new Stylesheet(modules), exposes, uses };
}
