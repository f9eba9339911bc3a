import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import {
  attributeOf,
  readTree,
  resolveReference,
  type TreeElement,
  type TreeNode,
  wholeBytes,
  type XmlReader,
} from '@resultdoc/xml';
import { applyReplacements, type Replacement } from './replacements.js';
import {
  cannotSplit,
  type Import,
  isXs,
  type SchemaDocument,
  type SchemaSet,
  type TopLevel,
} from './schema-documents.js';
import { extractSchemas, isWsdl, linksOf } from './wsdl.js';

const COMPOSITIONS = ['include', 'redefine', 'override'];

/** Gives an error that has no location the location of the element that led to it. */
function at<T>(element: TreeElement, from: { uri: URL }, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ResultDocError && !error.file ? cannotSplit(error.reason, from, element) : error;
  }
}

class SchemaReader {
  readonly set: SchemaSet = { principals: [], documents: [], items: [], imports: [], reads: [] };
  readonly replacements: Replacement[] = [];
  /** For each document, those that it includes, redefines or overrides. */
  readonly parts = new Map<SchemaDocument, SchemaDocument[]>();
  readonly #reader: XmlReader;
  readonly #wsdls = new Set<string>();

  constructor(reader: XmlReader) {
    this.#reader = reader;
  }

  /** Reads a schema, or a WSDL with those that it imports. */
  readPrincipal(uri: URL): void {
    if (this.#wsdls.has(uri.href)) return;
    const tree = this.#parse(uri);
    if (!isWsdl(tree.root)) {
      this.set.principals.push(this.#known(uri) ?? this.#add(uri, tree));
      return;
    }
    this.#wsdls.add(uri.href);
    for (const root of extractSchemas(tree.root))
      this.set.principals.push(this.#add(uri, { root, top: [root], isInline: true }));
    for (const element of linksOf(tree.root)) {
      const written = attributeOf(element, 'location')?.trim();
      if (written) at(element, { uri }, () => this.readPrincipal(this.#localFile(written, element, { uri })));
    }
  }

  #parse(uri: URL): { root: TreeElement; top: TreeNode[] } {
    const name = displayName(uri);
    const onRead = (file: URL): number => this.set.reads.push(file);
    onRead(uri);
    const source = { name, uri, trusted: true, keepIgnorableSpace: true, onRead };
    return readTree(this.#reader, source, wholeBytes(uri, name, this.#reader.limits));
  }

  /** A document with no namespace is read again for each namespace that includes it. */
  #known(uri: URL, including?: string): SchemaDocument | undefined {
    return this.set.documents.find(
      (known) =>
        known.uri.href === uri.href &&
        !known.isInline &&
        (known.isChameleon ? known.namespace === including : known.namespace !== '' || !including),
    );
  }

  #add(
    uri: URL,
    { root, top, isInline = false }: { root: TreeElement; top: TreeNode[]; isInline?: boolean },
    including?: string,
  ): SchemaDocument {
    if (!isXs(root as TreeNode, 'schema'))
      throw cannotSplit(`This is not an XML Schema: its root is <${root.name}>`, { uri }, root);
    const own = attributeOf(root, 'targetNamespace');
    const isChameleon = own === undefined && Boolean(including);
    const document = { uri, root, top, namespace: own ?? including ?? '', isChameleon, isInline };
    this.set.documents.push(document);
    this.parts.set(document, []);
    for (const item of readTopLevel(root, document)) {
      if (item.element.local === 'import') this.#import(item.element, document);
      else if (COMPOSITIONS.includes(item.element.local)) this.#include(item.element, document);
      else this.set.items.push(item);
    }
    return document;
  }

  #follow(element: TreeElement, from: SchemaDocument, uri: URL, namespace: string): SchemaDocument {
    const including = element.local === 'import' ? undefined : namespace;
    const target = at(element, from, () => this.#known(uri, including) ?? this.#add(uri, this.#parse(uri), including));
    if (target.namespace === namespace) return target;
    const written = attributeOf(element, 'schemaLocation');
    throw cannotSplit(`"${written}" has the namespace "${target.namespace}", not "${namespace}"`, from, element);
  }

  #localFile(written: string | undefined, element: TreeElement, from: { uri: URL }): URL {
    const location = written === undefined ? undefined : resolveReference(written, from.uri);
    const uri = location && this.#reader.locate(location);
    if (uri?.protocol === 'file:') return uri;
    throw cannotSplit(
      `Cannot ${element.local} "${written}": only local files are read. Map it to one with \`catalogs\``,
      from,
      element,
    );
  }

  #include(element: TreeElement, from: SchemaDocument): void {
    const uri = this.#localFile(attributeOf(element, 'schemaLocation')?.trim(), element, from);
    const target = this.#follow(element, from, uri, from.namespace);
    this.parts.get(from)?.push(target);
    if (element.local === 'include') return;
    for (const item of readTopLevel(element, from)) {
      if (item.element.local === 'annotation') this.set.items.push(item);
      else this.replacements.push({ item, target, isOverride: element.local === 'override' });
    }
  }

  #import(element: TreeElement, from: SchemaDocument): void {
    const written = attributeOf(element, 'schemaLocation')?.trim();
    // In a WSDL, "#id" names another of its schemas.
    const location = written && !written.startsWith('#') ? resolveReference(written, from.uri) : undefined;
    const entry: Import = { from, element, namespace: attributeOf(element, 'namespace') ?? '', location };
    this.set.imports.push(entry);
    if (!location) return;
    const uri = this.#reader.locate(location);
    if (uri.protocol !== 'file:') entry.unread = 'remote';
    else if (!fs.existsSync(uri)) Object.assign(entry, { unread: 'missing', location: undefined });
    else this.#follow(element, from, uri, entry.namespace);
  }
}

function* readTopLevel(parent: TreeElement, document: SchemaDocument): Generator<TopLevel> {
  let comments: TreeNode[] = [];
  for (const child of parent.children) {
    if ('comment' in child) comments.push(child);
    if (!isXs(child)) continue;
    yield { element: child, comments, document };
    comments = [];
  }
}

/** Reads a schema or a WSDL with all that it includes, and all that it imports from local files. */
export function readSchemas(reader: XmlReader, uri: URL): SchemaSet {
  const schemas = new SchemaReader(reader);
  schemas.readPrincipal(uri);
  if (schemas.set.principals.length === 0) throw cannotSplit('This WSDL holds no schema', { uri });
  applyReplacements(schemas.set.items, schemas.replacements, schemas.parts);
  return schemas.set;
}
