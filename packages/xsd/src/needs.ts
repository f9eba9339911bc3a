import { attributeOf, type TreeElement } from '@resultdoc/xml';
import {
  type Components,
  definitionOf,
  type Name,
  nameOf,
  namesIn,
  partsOf,
  type Space,
  spaceOf,
  words,
} from './components.js';
import { isXs, type SchemaDocument, type TopLevel, XS } from './schema-documents.js';

const TYPE_ATTRIBUTES = ['type', 'base', 'itemType', 'memberTypes'];

function blocks(element: TreeElement, document: SchemaDocument, method: string): boolean {
  const blocked = words(attributeOf(element, 'block') ?? attributeOf(document.root, 'blockDefault'));
  return element.local !== 'simpleType' && (blocked.includes('#all') || blocked.includes(method));
}

function wildcardAllows(wildcard: TreeElement, own: string, namespace: string): boolean {
  return words(attributeOf(wildcard, 'namespace') ?? '##any').some((token) => {
    if (token === '##other') return namespace !== own && namespace !== '';
    if (token === '##local') return namespace === '';
    if (token === '##targetNamespace') return namespace === own;
    return token === '##any' || namespace === token;
  });
}

/** Gathers the components that some others need: to compile, and to validate whatever the whole schema would. */
export class Needs {
  readonly components = new Set<TopLevel>();
  /** The components that another one needs, rather than that were asked for. */
  readonly shared = new Set<TopLevel>();
  /** For each namespace, the others that its needed components name. */
  readonly references = new Map<string, Set<string>>();
  /** Each strict wildcard, as a test of a namespace. */
  readonly wildcards: Array<(namespace: string) => boolean> = [];
  readonly #index: Components;
  readonly #allTypes: boolean;
  readonly #occurring = new Set<TopLevel>();
  readonly #substituted = new Set<TopLevel>();
  readonly #followed = new Set<string>();
  /** A queue in place of recursion, as real schemas have chains of thousands. */
  readonly #work: Array<() => void> = [];

  constructor(index: Components, roots: readonly TopLevel[], allTypes: boolean) {
    this.#index = index;
    this.#allTypes = allTypes;
    for (const root of roots) {
      this.#add(root);
      if (root.element.local !== 'element') continue;
      this.#occurs(root);
      if (/true|1/.test(attributeOf(root.element, 'abstract') ?? '')) this.#substitutes(nameOf(root), root);
    }
    for (let next = this.#work.pop(); next; next = this.#work.pop()) next();
  }

  #add(component: TopLevel | undefined, by?: TopLevel): void {
    if (!component) return;
    if (by && by !== component) this.shared.add(component);
    if (this.components.has(component)) return;
    this.components.add(component);
    this.#work.push(() => {
      for (const part of partsOf(component.element)) this.#visit(part, component);
      this.#refer('attributeGroup', component.document.root, 'defaultAttributes', component);
    });
  }

  #refer(space: Space, element: TreeElement, attribute: string, by: TopLevel): Array<[Name, TopLevel | undefined]> {
    const { document } = by;
    return namesIn(element, attribute, document).map((name) => {
      const found = this.#index.require(space, name, document, element);
      this.#add(found, by);
      this.references.set(
        document.namespace,
        (this.references.get(document.namespace) ?? new Set()).add(name.namespace),
      );
      return [name, found];
    });
  }

  #visit(part: TreeElement, by: TopLevel): void {
    for (const attribute of TYPE_ATTRIBUTES) this.#refer('type', part, attribute, by);
    this.#refer('element', part, 'substitutionGroup', by);
    this.#refer('identity', part, 'refer', by);
    for (const [name, target] of this.#refer(spaceOf(part) ?? 'identity', part, 'ref', by)) {
      if (part.local !== 'element') continue;
      if (target) this.#occurs(target);
      this.#substitutes(name, by);
    }
    if (part.local === 'element' && part !== by.element && !attributeOf(part, 'ref')) this.#namedByInstances(part, by);
    if (part.local === 'any' || part.local === 'anyAttribute') this.#wildcard(part, by);
    if (part.local === 'enumeration') {
      const [local = '', prefix = ''] = (attributeOf(part, 'value') ?? '').split(':').reverse();
      this.#add(
        this.#index.find('notation', { namespace: part.scope.get(prefix) || by.document.namespace, local }),
        by,
      );
    }
  }

  /** A global element that may stand in a document, and is not there only as the head of a group. */
  #occurs(element: TopLevel): void {
    if (this.#occurring.has(element)) return;
    this.#occurring.add(element);
    this.#work.push(() => this.#namedByInstances(element.element, element));
  }

  #substitutes(name: Name, by: TopLevel): void {
    const head = this.#index.find('element', name);
    if (head && blocks(head.element, head.document, 'substitution')) return;
    for (const member of this.#index.membersOf(name)) {
      this.#add(member, by);
      this.#occurs(member);
      if (this.#substituted.has(member)) continue;
      this.#substituted.add(member);
      this.#work.push(() => this.#substitutes(nameOf(member), by));
    }
  }

  /** The types that xsi:type may name on an element. */
  #namedByInstances(element: TreeElement, by: TopLevel): void {
    const { document } = by;
    const [named] = namesIn(element, 'type', document);
    const inline = element.children.find((child) => isXs(child, 'simpleType') || isXs(child, 'complexType'));
    const [head] = namesIn(element, 'substitutionGroup', document).map((name) => this.#index.find('element', name));
    if (!named && !inline && head) this.#occurs(head);
    else if (named || !inline) {
      const type = named ?? { namespace: XS, local: 'anyType' };
      const declared = this.#index.find('type', type);
      const methods = ['extension', 'restriction'].filter(
        (method) =>
          !blocks(element, document, method) && !(declared && blocks(declared.element, declared.document, method)),
      );
      this.#derive(type, methods, by);
    }
  }

  #derive(type: Name, methods: string[], by: TopLevel): void {
    const key = `${methods} {${type.namespace}}${type.local}`;
    if (this.#followed.has(key)) return;
    this.#followed.add(key);
    if (type.namespace === XS) {
      // Every type derives from a built-in one, so following those would keep nearly all of them.
      if (this.#allTypes)
        for (const other of this.#index.all) if (spaceOf(other.element) === 'type') this.#add(other, by);
      return;
    }
    const declared = this.#index.find('type', type);
    const union = declared && definitionOf(declared.element);
    const members = declared && union ? namesIn(union, 'memberTypes', declared.document) : [];
    const derived = this.#index.derivedFrom(type).filter(({ method }) => methods.includes(method));
    for (const { type: component } of derived) this.#add(component, by);
    for (const next of [...members, ...derived.map((derivation) => nameOf(derivation.type))])
      this.#work.push(() => this.#derive(next, methods, by));
  }

  /** A strict wildcard needs a declaration for whatever it matches. A lax one accepts what has none. */
  #wildcard(wildcard: TreeElement, by: TopLevel): void {
    if ((attributeOf(wildcard, 'processContents')?.trim() ?? 'strict') !== 'strict') return;
    const allows = (namespace: string): boolean => wildcardAllows(wildcard, by.document.namespace, namespace);
    this.wildcards.push(allows);
    for (const component of this.#index.all) {
      if (
        component.element.local !== (wildcard.local === 'any' ? 'element' : 'attribute') ||
        !allows(component.document.namespace)
      )
        continue;
      this.#add(component, by);
      if (wildcard.local === 'any') this.#occurs(component);
    }
  }
}
