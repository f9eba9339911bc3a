// What the names in one package stand for.
import type { TreeElement } from '@resultdoc/xml';
import type { Entry } from '../../stylesheet/model.js';
import { declarationOf } from '../../stylesheet/positions.js';
import { XSL } from '../../stylesheet/xslt-tree.js';
import { identifierOf, isRule } from './declarations.js';
import type { Component, Instance } from './instance.js';
import type { LinkedNames } from './linked-names.js';
import { errorAt } from './manifest.js';
import { effective } from './overrides.js';
import { describe, type Identifier, type Kind, keyOf } from './selections.js';

const NOT_FOUND: Record<Kind, string> = {
  function: 'XPST0017',
  variable: 'XPST0008',
  template: 'XTSE0650',
  'attribute-set': 'XTSE0710',
  mode: 'XTSE3085',
};

const ORIGINAL = `Q{${XSL}}original`;

export class Bindings {
  readonly instance: Instance;
  readonly #names: LinkedNames;
  /** Gathers the key of each component that is referred to, under its linked name. */
  readonly #referenced: Set<string>;

  constructor(instance: Instance, names: LinkedNames, referenced: Set<string>) {
    this.instance = instance;
    this.#names = names;
    this.#referenced = referenced;
  }

  /** Ends the names of its keys, formats, character maps and accumulators. The top-level package has none. */
  get suffix(): string {
    return this.instance.parent ? this.#names.suffixOf(this.instance) : '';
  }

  /** Undefined for a declaration that makes no component. */
  componentOf(declaration: TreeElement): Component | undefined {
    const identifier = identifierOf(declaration);
    return identifier && this.instance.own.get(keyOf(identifier));
  }

  nameOf(component: Component): string {
    return this.#names.nameOf(component);
  }

  /** The linked name that a reference leads to. Undefined if it is that of no component, like a standard function's. */
  resolve(identifier: Identifier, entry: Entry): string | undefined {
    if (identifier.name === ORIGINAL) return this.#original(identifier, entry);
    const key = keyOf(identifier);
    const found = this.instance.scope.get(key);
    // A rule stays in its mode, even if a twin has taken the place of that.
    if (found)
      return this.#referTo(
        identifier.kind === 'mode' && isRule(entry.element) ? found.component : effective(found.component),
      );
    const owner = this.#names.instances.find(({ own }) => own.has(key));
    if (!owner) return undefined;
    const reason = `${this.instance.pack.name} cannot see ${describe(identifier)} of ${owner.pack.name}. It must be public there, and come through xsl:use-package`;
    throw errorAt(NOT_FOUND[identifier.kind], reason, entry.element, this.instance.pack);
  }

  /**
   * For names that are computed: the linked name of each function, by `name#arity`. It is empty for a function that only other
   * packages can see. What overrides a function from outside is not found in this way.
   */
  functionTable(): Record<string, string> {
    const nameOf = (component: Component): string =>
      component.isAbstract || this.instance.scope.get(keyOf(component))?.component !== component
        ? ''
        : this.#referTo(component);
    const inScope = [...this.instance.scope.values()].map(({ component }) => component);
    const functions = [...this.#names.kept.values(), ...inScope].filter(({ kind }) => kind === 'function');
    return Object.fromEntries(
      functions.map((component) => [`${component.name}#${component.arity}`, nameOf(component)]),
    );
  }

  #referTo(component: Component): string {
    const name = this.nameOf(component);
    this.#referenced.add(keyOf({ ...component, name }));
    return name;
  }

  #original(identifier: Identifier, entry: Entry): string {
    const original = this.componentOf(declarationOf(entry).element)?.original;
    if (!original || keyOf({ ...identifier, name: original.name }) !== keyOf(original)) {
      const reason = `xsl:original can stand only for the ${identifier.kind} that this declaration overrides`;
      throw errorAt(NOT_FOUND[identifier.kind], reason, entry.element, this.instance.pack);
    }
    if (original.isAbstract)
      throw errorAt('XTSE3075', 'xsl:original is abstract here', entry.element, this.instance.pack);
    return this.#referTo(original);
  }
}
