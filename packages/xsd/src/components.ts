import { attributeOf, type TreeElement, XML_NAMESPACE } from '@resultdoc/xml';
import { cannotSplit, isXs, type SchemaDocument, type SchemaSet, type TopLevel, XS } from './schema-documents.js';

/** The symbol spaces: a type and an element may have the same name. */
export type Space = 'type' | 'element' | 'attribute' | 'group' | 'attributeGroup' | 'notation' | 'identity';

export interface Name {
  namespace: string;
  local: string;
}

export interface Derivation {
  type: TopLevel;
  method: string;
}

const keyOf = (space: Space, { namespace, local }: Name): string => `${space} {${namespace}}${local}`;

export const words = (text: string | undefined): string[] => text?.split(/\s+/).filter(Boolean) ?? [];

export function spaceOf({ local }: TreeElement): Space | undefined {
  if (local === 'simpleType' || local === 'complexType') return 'type';
  return (['element', 'attribute', 'group', 'attributeGroup', 'notation'] as const).find((space) => space === local);
}

/** An element and the schema elements inside it, without annotations. */
export function* partsOf(element: TreeElement): Generator<TreeElement> {
  yield element;
  for (const child of element.children) if (isXs(child) && child.local !== 'annotation') yield* partsOf(child);
}

/** The QNames in an attribute. In a chameleon, one in no namespace takes the including schema's. */
export function namesIn(element: TreeElement, attribute: string, document: SchemaDocument): Name[] {
  return words(attributeOf(element, attribute)).map((name) => {
    const [local = '', prefix = ''] = name.split(':').reverse();
    const namespace = prefix === 'xml' ? XML_NAMESPACE : element.scope.get(prefix);
    if (prefix && !namespace) throw cannotSplit(`The prefix of "${name}" is not declared`, document, element);
    return { namespace: namespace || (document.isChameleon ? document.namespace : ''), local };
  });
}

/** The restriction, extension, list or union that defines a type. */
export function definitionOf(type: TreeElement): TreeElement | undefined {
  for (const child of type.children) {
    if (!isXs(child)) continue;
    if (child.local === 'simpleContent' || child.local === 'complexContent') return definitionOf(child);
    if (['restriction', 'extension', 'list', 'union'].includes(child.local)) return child;
  }
  return undefined;
}

function baseOf(type: TreeElement, document: SchemaDocument): Name {
  const definition = definitionOf(type);
  const [base] = definition ? namesIn(definition, 'base', document) : [];
  const inline =
    definition?.local === 'restriction' ? definition.children.find((child) => isXs(child, 'simpleType')) : undefined;
  return (
    base ??
    (inline
      ? baseOf(inline, document)
      : { namespace: XS, local: type.local === 'simpleType' ? 'anySimpleType' : 'anyType' })
  );
}

/** The global components of a set of schemas, by name and by what they derive from or stand in for. */
export class Components {
  readonly all: TopLevel[] = [];
  readonly #byName = new Map<string, TopLevel>();
  readonly #derived = new Map<string, Derivation[]>();
  readonly #members = new Map<string, TopLevel[]>();
  /** The namespaces whose schemas were all read. A name in another is taken on trust. */
  readonly #known: Set<string>;

  /** A name that is declared twice is an error in the namespace `own`. */
  constructor({ items, documents }: SchemaSet, own: string) {
    this.#known = new Set(documents.map(({ namespace }) => namespace).filter((namespace) => namespace !== XS));
    const add = <T>(map: Map<string, T[]>, key: string, value: T): unknown =>
      map.get(key)?.push(value) ?? map.set(key, [value]);
    for (const item of items) {
      const { element, document } = item;
      const space = spaceOf(element);
      if (!space) continue;
      const key = keyOf(space, nameOf(item));
      const first = this.#byName.get(key);
      // Two copies of an imported schema, such as xml.xsd, are common. Validators take the first.
      if (first && document.namespace !== own) continue;
      if (first) throw cannotSplit(`The ${space} ${nameOf(item).local} is declared twice`, document, element);
      this.#byName.set(key, item);
      this.all.push(item);
      for (const part of partsOf(element)) {
        const local = /^(?:key|unique|keyref)$/.test(part.local) && attributeOf(part, 'name');
        if (local) this.#byName.set(keyOf('identity', { namespace: document.namespace, local }), item);
      }
      for (const head of namesIn(element, 'substitutionGroup', document))
        add(this.#members, keyOf('element', head), item);
      if (space !== 'type') continue;
      const method = definitionOf(element)?.local === 'extension' ? 'extension' : 'restriction';
      add(this.#derived, keyOf('type', baseOf(element, document)), { type: item, method });
    }
  }

  find(space: Space, name: Name): TopLevel | undefined {
    return this.#byName.get(keyOf(space, name));
  }

  /** Undefined for a built-in type, or a name in a namespace that was not read. */
  require(space: Space, name: Name, document: SchemaDocument, user: TreeElement): TopLevel | undefined {
    const found = this.find(space, name);
    if (found || !this.#known.has(name.namespace)) return found;
    throw cannotSplit(`There is no ${space} named ${name.local} in the namespace "${name.namespace}"`, document, user);
  }

  derivedFrom(type: Name): Derivation[] {
    return this.#derived.get(keyOf('type', type)) ?? [];
  }

  membersOf(head: Name): TopLevel[] {
    return this.#members.get(keyOf('element', head)) ?? [];
  }
}

export function nameOf({ element, document }: TopLevel): Name {
  return { namespace: document.namespace, local: attributeOf(element, 'name')?.trim() ?? '' };
}

/** The components of a document's namespace that are wanted, in their order, with the annotations of their documents. */
export function itemsOf({ items }: SchemaSet, first: SchemaDocument, wanted: ReadonlySet<TopLevel>): TopLevel[] {
  const used = new Set([first, ...[...wanted].map(({ document }) => document)]);
  return items.filter(
    (item) =>
      item.document.namespace === first.namespace &&
      (spaceOf(item.element) ? wanted.has(item) : used.has(item.document)),
  );
}
