// Which type a schema gives each element and attribute of a valid document, as far as IDs and references to them go.
import { attributeOf, type TreeElement, type XmlAttribute } from '@resultdoc/xml';
import { type Components, definitionOf, type Name, nameOf, namesIn, type Space } from './components.js';
import { isXs, type SchemaDocument, XS } from './schema-documents.js';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

export type IdRole = 'id' | 'reference';

/** A declaration or a definition, global or local. */
interface Component {
  element: TreeElement;
  document: SchemaDocument;
}

/** A built-in type is its local name. */
export type Type = Component | string;

/** What a complex type allows as children, or as attributes. */
interface Members {
  declared: Map<string, Component>;
  hasSkippingWildcard: boolean;
}

type Kind = 'element' | 'attribute';

const BUILT_IN: Record<string, IdRole> = { ID: 'id', IDREF: 'reference', IDREFS: 'reference' };
const CONTAINERS = ['simpleContent', 'complexContent', 'restriction', 'extension', 'sequence', 'choice', 'all'];
const WORDS = {
  element: { group: 'group', wildcard: 'any' },
  attribute: { group: 'attributeGroup', wildcard: 'anyAttribute' },
} as const;

const keyOf = ({ namespace, local }: Name): string => `{${namespace}}${local}`;

const childrenOf = ({ element, document }: Component): Component[] =>
  element.children.flatMap((child) => (isXs(child) ? { element: child, document } : []));

function localName({ element, document }: Component, kind: Kind): Name {
  const form = attributeOf(element, 'form') ?? attributeOf(document.root, `${kind}FormDefault`);
  const namespace = form?.trim() === 'qualified' ? document.namespace : '';
  return { namespace, local: attributeOf(element, 'name')?.trim() ?? '' };
}

export class Typing {
  readonly #components: Components;
  readonly #members = { element: new Map<TreeElement, Members>(), attribute: new Map<TreeElement, Members>() };
  readonly #roles = new Map<TreeElement, IdRole | undefined>();

  constructor(components: Components) {
    this.#components = components;
  }

  /** Undefined for one that a wildcard skips. The root's parent is `anyType`. */
  ofElement(element: TreeElement, parent: Type): Type | undefined {
    const declared = this.#ofMember('element', { namespace: element.uri, local: element.local }, parent);
    const given = element.attributes.find(({ uri, local }) => uri === XSI && local === 'type');
    if (!declared || !given) return declared;
    const [local = '', prefix = ''] = given.value.trim().split(':').reverse();
    return this.#named({ namespace: element.scope.get(prefix) ?? '', local });
  }

  ofAttribute({ uri, local }: XmlAttribute, owner: Type): Type | undefined {
    return this.#ofMember('attribute', { namespace: uri, local }, owner);
  }

  /** What each word in a value of this type is. */
  roleOf(type: Type): IdRole | undefined {
    if (typeof type === 'string') return BUILT_IN[type];
    if (!this.#roles.has(type.element)) {
      const roles = this.#basesOf(type).map((base) => this.roleOf(base));
      // Which member of a union a value has is not known here. So it may be an ID, and need not be a reference.
      const common = roles.includes(undefined) ? undefined : roles[0];
      this.#roles.set(type.element, roles.includes('id') ? 'id' : common);
    }
    return this.#roles.get(type.element);
  }

  #named(name: Name): Type {
    return this.#components.find('type', name) ?? (name.namespace === XS ? name.local : 'anyType');
  }

  #referred(space: Space, { element, document }: Component, attribute: string): Component | undefined {
    const [name] = namesIn(element, attribute, document);
    return name && this.#components.find(space, name);
  }

  /** The types that it restricts, extends, lists or unites. */
  #basesOf({ element: type, document }: Component): Type[] {
    const element = definitionOf(type);
    if (!element) return [];
    const inline = childrenOf({ element, document }).filter((child) => child.element.local === 'simpleType');
    const named = ['base', 'itemType', 'memberTypes'].flatMap((attribute) => namesIn(element, attribute, document));
    if (element.local === 'restriction' && inline.length > 0 && type.local === 'simpleType') return inline;
    return [...named.map((name) => this.#named(name)), ...inline];
  }

  #typeOf(declaration: Component): Type {
    const [name] = namesIn(declaration.element, 'type', declaration.document);
    if (name) return this.#named(name);
    const inline = childrenOf(declaration).find(({ element }) => element.local.endsWith('Type'));
    const head = this.#referred('element', declaration, 'substitutionGroup');
    return inline ?? (head ? this.#typeOf(head) : 'anyType');
  }

  #ofMember(kind: Kind, name: Name, owner: Type): Type | undefined {
    const members = typeof owner === 'string' ? undefined : this.#membersOf(kind, owner);
    const declaration = members?.declared.get(keyOf(name));
    if (declaration) return this.#typeOf(declaration);
    if (members?.hasSkippingWildcard) return undefined;
    const global = this.#components.find(kind, name);
    return global ? this.#typeOf(global) : 'anyType';
  }

  #membersOf(kind: Kind, type: Component): Members {
    const known = this.#members[kind].get(type.element);
    if (known) return known;
    const members: Members = { declared: new Map(), hasSkippingWildcard: false };
    this.#members[kind].set(type.element, members);
    this.#gather(kind, type, members);
    return members;
  }

  #gather(kind: Kind, container: Component, members: Members): void {
    const { local } = container.element;
    // A restriction lists its elements anew, and inherits only attributes.
    const inherits = local === 'extension' || (local === 'restriction' && kind === 'attribute');
    const base = inherits && this.#referred('type', container, 'base');
    if (base) this.#gather(kind, base, members);
    for (const child of childrenOf(container)) {
      const word = child.element.local;
      const group = word === WORDS[kind].group && this.#referred(WORDS[kind].group, child, 'ref');
      if (group || CONTAINERS.includes(word)) this.#gather(kind, group || child, members);
      else if (word === WORDS[kind].wildcard)
        members.hasSkippingWildcard ||= attributeOf(child.element, 'processContents')?.trim() === 'skip';
      else if (word === kind) {
        const [reference] = namesIn(child.element, 'ref', child.document);
        if (reference) this.#addGlobal(kind, reference, members);
        else members.declared.set(keyOf(localName(child, kind)), child);
      }
    }
  }

  #addGlobal(kind: Kind, name: Name, members: Members): void {
    const declaration = this.#components.find(kind, name);
    if (declaration) members.declared.set(keyOf(name), declaration);
    for (const member of kind === 'element' ? this.#components.membersOf(name) : [])
      this.#addGlobal(kind, nameOf(member), members);
  }
}
