import path from 'node:path';
import { encodeSegment } from '@resultdoc/core/internal';
import type { TreeElement } from '@resultdoc/xml';
import { Components, nameOf, spaceOf } from './components.js';
import { Needs } from './needs.js';
import { cannotSplit, type SchemaDocument, type SchemaSet, type TopLevel, XS } from './schema-documents.js';
import { link, writeSchema } from './write-schema.js';

export interface Piece {
  href: string;
  text: string;
}

export interface PieceOptions {
  layout: 'self-contained' | 'shared';
  /** The folder that the pieces go in, if imports are to lead from there to the original files. */
  linkFrom: URL | undefined;
  allTypes: boolean;
}

const TYPES = 'schema_types';

/** Cuts a set of schemas into one for each global element of the principal one. */
export class Cutter {
  readonly #set: SchemaSet;
  readonly #options: PieceOptions;
  readonly #index: Components;
  readonly #own: string;
  /** The imported namespaces that are copied rather than linked. */
  readonly #copied: Set<string>;

  constructor(set: SchemaSet, options: PieceOptions) {
    this.#set = set;
    this.#options = options;
    this.#index = new Components(set);
    this.#own = set.principal.namespace;
    const foreign = set.documents
      .map(({ namespace }) => namespace)
      .filter((namespace) => namespace !== this.#own && namespace !== XS);
    // An original that imports this namespace back would bring the whole schema with it.
    const importsBack = set.imports.some(
      ({ from, namespace }) => namespace === this.#own && from.namespace !== this.#own,
    );
    this.#copied = new Set(options.linkFrom && !importsBack ? [] : foreign);
  }

  *pieces(): Generator<Piece> {
    const own = this.#index.all.filter(({ document }) => document.namespace === this.#own);
    const elements = own.filter(({ element }) => element.local === 'element');
    if (elements.length === 0) throw cannotSplit('The schema declares no global element', this.#set.principal);
    const whole = new Needs(this.#index, own, this.#options.allTypes);
    if (this.#options.layout === 'self-contained') {
      for (const element of elements) {
        const needs = new Needs(this.#index, [element], this.#options.allTypes);
        yield* this.#withCopies(nameOf(element).local, needs, needs.components);
      }
      return;
    }

    // An element that something else refers to must be where the types can see it.
    const apart = new Set(elements.filter((element) => !whole.shared.has(element)));
    yield* this.#withCopies(TYPES, whole, new Set([...whole.components].filter((component) => !apart.has(component))));
    const { principal } = this.#set;
    for (const element of elements) {
      const { local } = nameOf(element);
      const include = link(principal, 'include', { schemaLocation: `${TYPES}.xsd` });
      const head = apart.has(element)
        ? [include, ...this.#imports(principal, whole, TYPES)]
        : [{ comment: ` Other components refer to this element, so ${TYPES}.xsd declares it. ` }, include];
      yield {
        href: `schema_element_${encodeSegment(local)}.xsd`,
        text: writeSchema(principal, head, this.#items(this.#own, new Set(apart.has(element) ? [element] : []))),
      };
    }
  }

  *#withCopies(stem: string, needs: Needs, components: ReadonlySet<TopLevel>): Generator<Piece> {
    for (const namespace of [this.#own, ...this.#needed(needs).filter((needed) => this.#copied.has(needed))]) {
      const document = this.#firstOf(namespace);
      const href =
        namespace === this.#own
          ? `${encodeSegment(stem)}.xsd`
          : `${encodeSegment(stem)}.imports/${this.#copyName(namespace)}`;
      yield {
        href,
        text: writeSchema(document, this.#imports(document, needs, stem), this.#items(namespace, components)),
      };
    }
  }

  /** The components of a namespace that are wanted, in their order, with the annotations of their documents. */
  #items(namespace: string, components: ReadonlySet<TopLevel>): TopLevel[] {
    const used = new Set([this.#firstOf(namespace), ...[...components].map(({ document }) => document)]);
    return this.#set.items.filter(
      (item) =>
        item.document.namespace === namespace &&
        (spaceOf(item.element) ? components.has(item) : used.has(item.document)),
    );
  }

  /** The other namespaces that a piece must load: those it names, or takes substitutes or wildcard content from. */
  #needed({ components, references, wildcards }: Needs): string[] {
    const held = new Set([
      ...[...components].map(({ document }) => document.namespace),
      ...[...references.values()].flatMap((names) => [...names]),
    ]);
    const imported = new Set(this.#set.imports.map(({ namespace }) => namespace));
    return [...imported].filter(
      (namespace) => namespace !== this.#own && (held.has(namespace) || wildcards.some((allows) => allows(namespace))),
    );
  }

  #imports(document: SchemaDocument, needs: Needs, stem: string): TreeElement[] {
    const isPrincipal = document.namespace === this.#own;
    const named = [...(needs.references.get(document.namespace) ?? [])].filter(
      (namespace) => namespace !== XS && namespace !== document.namespace,
    );
    return (isPrincipal ? this.#needed(needs) : named).flatMap((namespace) => {
      const imports = this.#set.imports.filter((known) => known.namespace === namespace);
      const locations = this.#copied.has(namespace)
        ? [`${isPrincipal ? `${encodeSegment(stem)}.imports/` : ''}${this.#copyName(namespace)}`]
        : // The principal namespace is loaded already, so a copy imports it without a location.
          imports.flatMap(({ location }) => (location && namespace !== this.#own ? this.#relative(location) : []));
      return [...new Set(locations.length > 0 ? locations : [undefined])].map((schemaLocation) => ({
        ...link(document, 'import', { namespace: namespace || undefined, schemaLocation }),
        children: imports.find(({ from }) => from === document)?.element.children ?? [],
      }));
    });
  }

  #relative(location: URL): string {
    const from = this.#options.linkFrom;
    const sameRoot =
      from?.protocol === location.protocol &&
      from.host === location.host &&
      /^\/\w:/.exec(from.pathname)?.[0] === /^\/\w:/.exec(location.pathname)?.[0];
    return from && sameRoot ? path.posix.relative(from.pathname, location.pathname) : location.href;
  }

  #firstOf(namespace: string): SchemaDocument {
    return this.#set.documents.find((document) => document.namespace === namespace) as SchemaDocument;
  }

  #copyName(namespace: string): string {
    return `${[...this.#copied].indexOf(namespace) + 1}-${path.posix.basename(this.#firstOf(namespace).uri.pathname)}`;
  }
}
