import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import {
  attributeOf,
  isElement,
  readTree,
  resolveReference,
  type TreeElement,
  type TreeNode,
  wholeBytes,
  type XmlReader,
} from '@resultdoc/xml';

export const XS = 'http://www.w3.org/2001/XMLSchema';

export interface SchemaDocument {
  uri: URL;
  root: TreeElement;
  top: TreeNode[];
  /** Its target namespace, or for a chameleon that of the schema that includes it. */
  namespace: string;
  isChameleon: boolean;
}

/** A child of xs:schema, with the comments that stand before it. */
export interface TopLevel {
  element: TreeElement;
  comments: TreeNode[];
  document: SchemaDocument;
}

export interface Import {
  from: SchemaDocument;
  element: TreeElement;
  namespace: string;
  /** Undefined when the import gives none. */
  location: URL | undefined;
}

export interface SchemaSet {
  principal: SchemaDocument;
  documents: SchemaDocument[];
  /** In document order, with each include in its place. */
  items: TopLevel[];
  imports: Import[];
  reads: URL[];
}

export function cannotSplit(
  reason: string,
  document: Pick<SchemaDocument, 'uri'>,
  element?: TreeElement,
): ResultDocError {
  return new ResultDocError('RDXS0001', reason, { file: displayName(document.uri), line: element?.line });
}

export const isXs = (node: TreeNode, local?: string): node is TreeElement =>
  isElement(node) && node.uri === XS && (local ?? node.local) === node.local;

/** Reads a schema with all that it includes, and all that it imports from local files. */
export function readSchemas(reader: XmlReader, principal: URL): SchemaSet {
  const set: Omit<SchemaSet, 'principal'> = { documents: [], items: [], imports: [], reads: [] };

  function read(uri: URL, including?: string): SchemaDocument {
    const name = displayName(uri);
    const source = { name, uri, trusted: true, keepIgnorableSpace: true, onRead: (file: URL) => set.reads.push(file) };
    const same = (namespace: string | undefined): SchemaDocument | undefined =>
      set.documents.find(
        (known) =>
          known.uri.href === uri.href &&
          (known.isChameleon ? known.namespace === namespace : known.namespace !== '' || !namespace),
      );
    const known = same(including);
    if (known) return known;

    const { root, top } = readTree(reader, source, wholeBytes(uri, name, reader.limits));
    if (!isXs(root as TreeNode, 'schema'))
      throw cannotSplit(`This is not an XML Schema: its root is <${root.name}>`, { uri }, root);
    const own = attributeOf(root, 'targetNamespace');
    const document = {
      uri,
      root,
      top,
      namespace: own ?? including ?? '',
      isChameleon: own === undefined && Boolean(including),
    };
    set.documents.push(document);
    set.reads.push(uri);
    let comments: TreeNode[] = [];
    for (const child of root.children) {
      if ('comment' in child) comments.push(child);
      if (!isXs(child)) continue;
      if (!follow(child, document)) set.items.push({ element: child, comments, document });
      comments = [];
    }
    return document;
  }

  /** Follows an include or an import. False for anything else. */
  function follow(element: TreeElement, from: SchemaDocument): boolean {
    if (element.local === 'redefine' || element.local === 'override') {
      throw cannotSplit(
        `A schema with xs:${element.local} cannot be split, as one name then stands for two components`,
        from,
        element,
      );
    }
    if (element.local !== 'include' && element.local !== 'import') return false;
    const written = attributeOf(element, 'schemaLocation')?.trim();
    const location = written === undefined ? undefined : resolveReference(written, from.uri);
    const uri = location && reader.locate(location);
    const isInclude = element.local === 'include';
    const namespace = isInclude ? from.namespace : (attributeOf(element, 'namespace') ?? '');
    if (!isInclude) set.imports.push({ from, element, namespace, location });
    if (uri?.protocol !== 'file:') {
      if (isInclude)
        throw cannotSplit(
          `Cannot include "${written}": only local files are read. Map it to one with --catalog`,
          from,
          element,
        );
      return true;
    }
    try {
      const target = read(uri, isInclude ? namespace : undefined);
      if (target.namespace !== namespace)
        throw cannotSplit(`"${written}" has the namespace "${target.namespace}", not "${namespace}"`, from, element);
    } catch (error) {
      throw error instanceof ResultDocError && !error.file ? cannotSplit(error.reason, from, element) : error;
    }
    return true;
  }

  return { principal: read(principal), ...set };
}
