import path from 'node:path';
import { encodeSegment } from '@resultdoc/core';
import { relativeReference, type TreeElement } from '@resultdoc/xml';
import { Components, itemsOf, nameOf } from './components.js';
import { Needs } from './needs.js';
import { type Import, type SchemaDocument, type SchemaSet, type TopLevel, XS } from './schema-documents.js';
import { unknownImports } from './unread-imports.js';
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
  /** The global elements to cut. By default, all. */
  roots: ReadonlySet<TopLevel> | undefined;
}

/** Cuts a set of schemas into one for each global element of a namespace. */
export class Cutter {
  readonly #set: SchemaSet;
  readonly #options: PieceOptions;
  readonly #index: Components;
  readonly #own: string;
  /** The imported namespaces that are copied rather than linked. */
  readonly #copied: Set<string>;
  /** The namespaces whose schemas were not read, and may need any component of those that were. */
  readonly #unknown: Set<string>;
  readonly #whole: Needs;

  constructor(set: SchemaSet, own: string, options: PieceOptions) {
    this.#set = set;
    this.#options = options;
    this.#index = new Components(set, own);
    this.#own = own;
    this.#unknown = new Set(unknownImports(set).map(({ namespace }) => namespace));
    const declaring = new Set(this.#index.all.map(({ document }) => document.namespace));
    const foreign = set.documents.filter(({ namespace }) => namespace !== own && namespace !== XS);
    // An original that imports this namespace back would bring the whole schema with it.
    const importsBack = set.imports.some(
      ({ from, namespace }) =>
        namespace === own &&
        from.namespace !== own &&
        (declaring.has(from.namespace) || !set.principals.includes(from)),
    );
    const canLink =
      options.linkFrom &&
      !importsBack &&
      !foreign.some(({ isInline, namespace }) => isInline && declaring.has(namespace));
    this.#copied = new Set(canLink ? [] : foreign.map(({ namespace }) => namespace));
    const roots = options.roots && this.#elements();
    const whole = roots ? new Needs(this.#index, roots, options.allTypes) : this.#needsOfAll([own]);
    this.#whole = this.#loadsUnknown(whole) ? this.#needsOfAll([own, ...this.#copied]) : whole;
  }

  /** `nameFor` makes the stem of a file's name unlike those of other namespaces. */
  *pieces(nameFor: (stem: string) => string): Generator<Piece> {
    const elements = this.#elements();
    const whole = this.#whole;
    if (this.#options.layout === 'self-contained') {
      for (const element of elements) {
        const exact = new Needs(this.#index, [element], this.#options.allTypes);
        const needs = this.#loadsUnknown(exact) ? whole : exact;
        yield* this.#withCopies(nameFor(nameOf(element).local), needs, needs.components);
      }
      return;
    }

    // An element that something else refers to, or might, must be where the types can see it.
    const apart = new Set(this.#loadsUnknown(whole) ? [] : elements.filter((element) => !whole.shared.has(element)));
    const types = nameFor('schema_types');
    yield* this.#withCopies(types, whole, new Set([...whole.components].filter((component) => !apart.has(component))));
    const principal = this.#firstOf(this.#own);
    for (const element of elements) {
      const include = link(principal, 'include', { schemaLocation: `${types}.xsd` });
      const head = apart.has(element)
        ? [include, ...this.#imports(principal, whole, types)]
        : [{ comment: ` Other components refer to this element, so ${types}.xsd declares it. ` }, include];
      yield {
        href: `${encodeSegment(nameFor(`schema_element_${nameOf(element).local}`))}.xsd`,
        text: writeSchema(principal, head, itemsOf(this.#set, principal, new Set(apart.has(element) ? [element] : []))),
      };
    }
  }

  #elements(): TopLevel[] {
    const { roots } = this.#options;
    return this.#index.all.filter(
      (item) => item.document.namespace === this.#own && item.element.local === 'element' && (roots?.has(item) ?? true),
    );
  }

  #needsOfAll(namespaces: string[]): Needs {
    const roots = this.#index.all.filter(({ document }) => namespaces.includes(document.namespace));
    return new Needs(this.#index, roots, this.#options.allTypes);
  }

  #loadsUnknown(needs: Needs): boolean {
    if (this.#unknown.size === 0) return false;
    const needed = this.#needed(needs);
    return [...needed, ...this.#importsOfLinked(needed).map(({ namespace }) => namespace)].some((namespace) =>
      this.#unknown.has(namespace),
    );
  }

  /** A linked original is loaded whole, with all that it imports. */
  #importsOfLinked(namespaces: string[]): Import[] {
    const linked = new Set(namespaces.filter((namespace) => !this.#copied.has(namespace)));
    const imports: Import[] = [];
    for (const importer of linked) {
      for (const entry of this.#set.imports) {
        if (entry.from.namespace !== importer || entry.namespace === this.#own) continue;
        imports.push(entry);
        linked.add(entry.namespace);
      }
    }
    return imports;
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
        text: writeSchema(document, this.#imports(document, needs, stem), itemsOf(this.#set, document, components)),
      };
    }
  }

  /** The other namespaces that a piece must load: those it names, or takes substitutes or wildcard content from. */
  #needed({ components, references, wildcards }: Needs): string[] {
    const held = new Set([
      ...[...components].map(({ document }) => document.namespace),
      ...[...references.values()].flatMap((names) => [...names]),
    ]);
    const imports = this.#set.imports.filter(({ unread }) => unread !== 'missing');
    // The schemas of a WSDL often use each other with no import.
    const inline = this.#set.documents.filter(({ isInline, namespace }) => isInline && held.has(namespace));
    const others = [...new Set([...imports, ...inline].map(({ namespace }) => namespace))].filter(
      (namespace) => namespace !== this.#own,
    );
    const used = others.filter((namespace) => held.has(namespace) || wildcards.some((allows) => allows(namespace)));
    // A linked original may rely on another schema to say where its imports are.
    const unlocated = this.#importsOfLinked(used).filter(({ location }) => !location);
    return others.filter((other) => used.includes(other) || unlocated.some(({ namespace }) => namespace === other));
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
    return from ? relativeReference(location, from) : location.href;
  }

  #firstOf(namespace: string): SchemaDocument {
    return this.#set.documents.find((document) => document.namespace === namespace) as SchemaDocument;
  }

  #copyName(namespace: string): string {
    const { uri, isInline } = this.#firstOf(namespace);
    return `${[...this.#copied].indexOf(namespace) + 1}-${path.posix.basename(uri.pathname)}${isInline ? '.xsd' : ''}`;
  }
}
