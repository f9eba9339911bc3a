import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { isElement, type TreeElement, type TreeNode } from '@resultdoc/xml';

export const XS = 'http://www.w3.org/2001/XMLSchema';

export interface SchemaDocument {
  uri: URL;
  root: TreeElement;
  top: TreeNode[];
  /** Its target namespace, or for a chameleon that of the schema that includes it. */
  namespace: string;
  isChameleon: boolean;
  /** Whether it stands inside a WSDL, where no import can point at it. */
  isInline: boolean;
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
  /** Undefined when the import gives none, or names a file that is missing. */
  location: URL | undefined;
  /** Why the schema at its location was not read. */
  unread?: 'remote' | 'missing';
}

export interface SchemaSet {
  /** The schema that was asked for, or those of a WSDL. */
  principals: SchemaDocument[];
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
