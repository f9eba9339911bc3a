// All the modules of a stylesheet as one model. Each expression is parsed here, once. Rules and optimizations ask the
// model, and never look at the text of an expression.
import { isElement, type TreeElement, type TreeNode, type XmlAttribute } from '@resultdoc/xml';
import { Code } from './code.js';
import type { Module } from './modules.js';
import { standard } from './names.js';
import { purposeOf } from './roles.js';
import { deriveSetting, outermostSetting, type Setting } from './setting.js';
import { declaredName, isConditional, isUserFunction, isXsl, XSL } from './xslt-tree.js';

/** What the model knows of one element. */
export interface Entry {
  element: TreeElement;
  module: Module;
  parent: Entry | undefined;
  setting: Setting;
  /** By the attribute or the text node that holds it. */
  code: ReadonlyMap<XmlAttribute | TreeNode, Code>;
}

/** The kinds of declaration that others refer to by name. A variable may be a parameter, and a function one of EXSLT's. */
export type Kind = 'variable' | 'function' | 'template';

function kindOf(declaration: TreeElement): Kind | undefined {
  if (isXsl(declaration, 'variable', 'param')) return 'variable';
  if (isXsl(declaration, 'template')) return 'template';
  return isXsl(declaration, 'function') || isUserFunction(declaration) ? 'function' : undefined;
}

const POSITIONAL = standard('position last');

export class Stylesheet {
  /** The principal one first. */
  readonly modules: readonly Module[];
  /** The top-level elements of all modules, without those that are only data. */
  readonly declarations: TreeElement[] = [];
  /** XPath that stands in no module, such as that of xsl:evaluate. */
  readonly loneCode: readonly Code[];
  readonly #entries = new Map<TreeElement, Entry>();
  readonly #named = new Map<string, TreeElement[]>();
  readonly #answers = new Map<unknown, unknown>();

  constructor(modules: readonly Module[], loneCode: readonly Code[] = []) {
    this.modules = modules;
    this.loneCode = loneCode;
    const userFunctions = new Map<string, 'item' | 'position'>();
    for (const module of modules) {
      const root = this.#enter(module.root, module, undefined, { ...outermostSetting(module.uri), userFunctions });
      for (const element of module.root.children.filter(isElement)) {
        if (element.uri !== XSL && !isUserFunction(element)) continue;
        this.declarations.push(element);
        const key = `${kindOf(element)} ${declaredName(element)}`;
        this.#named.set(key, [...(this.#named.get(key) ?? []), element]);
        this.#enterAll(element, root, root.setting);
      }
    }
    for (const element of this.declarations.filter(isUserFunction)) {
      const name = declaredName(element) ?? '';
      const asks =
        userFunctions.get(name) === 'position' || this.codeIn(element).some((code) => code.callsAny(POSITIONAL));
      userFunctions.set(name, asks ? 'position' : 'item');
    }
  }

  get principal(): Module {
    return this.modules[0] as Module;
  }

  /** One for each element but those that are only data, in the order of the modules and of their text. */
  get entries(): Entry[] {
    return [...this.#entries.values()];
  }

  has(element: TreeElement): boolean {
    return this.#entries.has(element);
  }

  /** `element` must be one that was read, and not one that a rule has made. */
  entryOf(element: TreeElement): Entry {
    return this.#entries.get(element) as Entry;
  }

  /** Every declaration of a name, whatever its precedence is, and whether or not the compiler will keep it. */
  declared(kind: Kind, name: string): readonly TreeElement[] {
    return this.#named.get(`${kind} ${name}`) ?? [];
  }

  codeOf(element: TreeElement, attributeName: string): Code | undefined {
    const attribute = element.attributes.find(({ name }) => name === attributeName);
    return attribute && this.entryOf(element).code.get(attribute);
  }

  /** The code of an element and of all that is in it. */
  codeIn(element: TreeElement): Code[] {
    return [
      ...this.entryOf(element).code.values(),
      ...element.children.filter(isElement).flatMap((child) => this.codeIn(child)),
    ];
  }

  get allCode(): Code[] {
    return this.once(allCodeOf);
  }

  /** The names of the global variables and parameters that are sure to be there. */
  get globalNames(): string[] {
    const sure = this.declarations.filter((element) => kindOf(element) === 'variable' && !isConditional(element));
    return [...new Set(sure.flatMap((element) => declaredName(element) ?? []))];
  }

  /** Whether there may be declarations that only the compiler can see, or know the names of. */
  get hidesDeclarations(): boolean {
    return this.once(hidesDeclarations);
  }

  /** Asks a question about the whole stylesheet, and keeps the answer for whoever asks it again. */
  once<T>(question: (stylesheet: Stylesheet) => T): T {
    if (!this.#answers.has(question)) this.#answers.set(question, question(this));
    return this.#answers.get(question) as T;
  }

  #enter(
    element: TreeElement,
    module: Module,
    parent: Entry | undefined,
    outer: Setting,
  ): Entry & { code: Map<XmlAttribute | TreeNode, Code> } {
    const setting = deriveSetting(element, outer);
    const code = new Map<XmlAttribute | TreeNode, Code>();
    for (const attribute of element.attributes) {
      const purpose = purposeOf(attribute, element, setting);
      if (purpose) code.set(attribute, new Code(attribute.value, purpose, setting));
    }
    const entry = { element, module, parent, setting, code };
    this.#entries.set(element, entry);
    return entry;
  }

  #enterAll(element: TreeElement, parent: Entry, outer: Setting): void {
    const entry = this.#enter(element, parent.module, parent, outer);
    let { setting } = entry;
    for (const child of element.children) {
      if ('text' in child && setting.expandsText)
        entry.code.set(child, new Code(child.text, { role: 'template', isStatic: false, isText: true }, setting));
      if (!isElement(child)) continue;
      // The variables of an xsl:try are not in scope in its xsl:catch.
      this.#enterAll(child, entry, isXsl(child, 'catch') ? entry.setting : setting);
      const name = isXsl(child, 'variable', 'param') ? declaredName(child) : undefined;
      if (name) setting = { ...setting, locals: [...setting.locals, { name, element: child }] };
    }
  }
}

const allCodeOf = ({ entries, loneCode }: Stylesheet): Code[] => [
  ...entries.flatMap(({ code }) => [...code.values()]),
  ...loneCode,
];

const hidesDeclarations = ({ entries }: Stylesheet): boolean =>
  entries.some(({ element }) => {
    const isComputed = (name: string): boolean => element.attributes.some((attribute) => attribute.name === `_${name}`);
    if (isXsl(element, 'import', 'include')) return isComputed('href');
    return isXsl(element, 'variable', 'param', 'function') && isComputed('name');
  });

/** Whether the principal module says that it is XSLT 1.0. Where that leaves a choice, xsltproc's is taken. */
export const isXslt1 = (stylesheet: Stylesheet): boolean =>
  stylesheet.entryOf(stylesheet.principal.root).setting.compatible;
