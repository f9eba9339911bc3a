// Writes the modules of one instance of a package as modules of the linked stylesheet.
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { defaultModeOf, UNNAMED } from '../../stylesheet/modes.js';
import type { Module } from '../../stylesheet/modules.js';
import { FN } from '../../stylesheet/names.js';
import { instruction, isUserFunction, isXsl, without } from '../../stylesheet/xslt-tree.js';
import { aliasesOf, withAliases } from './aliases.js';
import type { Bindings } from './bindings.js';
import { linkedComponent } from './components.js';
import { unnamedFormat } from './computed-names.js';
import { isRule } from './declarations.js';
import { linkedElement } from './in-elements.js';
import { errorAt, type Package } from './manifest.js';
import { type ModuleNote, noteElement } from './module-note.js';
import { keyOf } from './selections.js';
import { isAboutSpace, spaceRulesOf } from './space.js';

const hasInstruction = ({ stylesheet }: Package, local: string): boolean =>
  stylesheet.entries.some(({ element }) => isXsl(element, local));

/** Whether a declaration of a used package has no place in the linked stylesheet. Throws for one that cannot be kept apart. */
function isLeftOut(element: TreeElement, pack: Package): boolean {
  if (isUserFunction(element))
    throw errorAt(
      'XTSE0010',
      `${element.name} cannot be kept within a used package. Write it as an xsl:function`,
      element,
      pack,
    );
  if (!isXsl(element, 'global-context-item')) return isAboutSpace(element);
  if (attributeOf(element, 'use')?.trim() === 'required')
    throw errorAt('XTTE0590', 'A used package cannot require a global context item', element, pack);
  return true;
}

const FORMATTING = new Set([`${FN}format-number`, `${FN}function-lookup`]);

/** A used package has unnamed formats of its own, whether or not it declares them. */
function unnamedFormats(pack: Package, suffix: string): TreeElement[] {
  const formatsNumbers =
    hasInstruction(pack, 'evaluate') || pack.stylesheet.allCode.some((code) => code.callsAny(FORMATTING));
  const locals = [
    ...(formatsNumbers ? ['decimal-format'] : []),
    ...(hasInstruction(pack, 'result-document') ? ['output'] : []),
  ];
  return locals.map((local) => instruction(pack.stylesheet.principal.root, local, { name: unnamedFormat(suffix) }));
}

function noteOf(bindings: Bindings, top: Package): ModuleNote {
  const { pack } = bindings.instance;
  const space = spaceRulesOf(pack);
  return {
    suffix: bindings.suffix,
    functions: hasInstruction(pack, 'evaluate') ? bindings.functionTable() : undefined,
    space: JSON.stringify(space) === JSON.stringify(spaceRulesOf(top)) ? undefined : space,
  };
}

/** The principal module's default mode is the initial one. No other is needed, as each instruction now states its mode. */
function initialMode(bindings: Bindings): string | undefined {
  const { stylesheet } = bindings.instance.pack;
  const entry = stylesheet.entryOf(stylesheet.principal.root);
  const name = defaultModeOf(entry);
  return name === UNNAMED ? undefined : (bindings.resolve({ kind: 'mode', name }, entry) ?? name);
}

export interface LinkedModules {
  /** The principal one first. */
  modules: Module[];
  /** The declarations that are overridden, each with the key that a reference to it would have. */
  overridden: Map<TreeNode, string>;
}

export function linkedModules(bindings: Bindings, top: Package): LinkedModules {
  const { pack, parent } = bindings.instance;
  const { stylesheet } = pack;
  const aliases = aliasesOf(pack);
  const note = parent && noteOf(bindings, top);
  const overridden = new Map<TreeNode, string>();

  function linked(original: TreeNode): TreeNode[] {
    if (!isElement(original) || !stylesheet.has(original) || isXsl(original, 'import', 'include')) return [original];
    if (isXsl(original, 'namespace-alias') || (parent && isLeftOut(original, pack))) return [];
    const element = linkedElement(original, bindings, (each, entry) => withAliases(each, entry, aliases));
    const component = bindings.componentOf(original);
    if (!component) return [element];
    const declarations = linkedComponent(element, original, component, bindings);
    const key = keyOf({ ...component, name: bindings.nameOf(component) });
    if (component.overriddenBy && !isRule(original)) for (const each of declarations) overridden.set(each, key);
    return declarations;
  }

  const copies = new Map(
    stylesheet.modules.map((module): [Module, Module] => {
      const isPrincipal = module === stylesheet.principal;
      const children = module.root.children.flatMap(linked);
      if (note && isPrincipal) children.push(...unnamedFormats(pack, note.suffix));
      if (note?.functions || note?.space) children.push(noteElement(note, module.root));
      const root = without({ ...module.root, children }, 'default-mode', 'input-type-annotations');
      const mode = isPrincipal && !parent ? initialMode(bindings) : undefined;
      return [module, { uri: module.uri, root: withAttributes(root, { 'default-mode': mode }), links: new Map() }];
    }),
  );
  for (const [module, copy] of copies)
    for (const [link, target] of module.links) copy.links.set(link, copies.get(target) as Module);
  return { modules: [...copies.values()], overridden };
}
