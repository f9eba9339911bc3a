// The parts of SaxonJS that are used here. test/saxon.test.ts pins what each of them does.
import type { DomFactory, DomParent } from '@resultdoc/xml';

export interface EngineAttribute {
  /** The parent of an XdmAttributeNode. */
  parent?: EngineNode | null;
  name: string;
  localName: string;
  prefix: string | null;
  namespaceURI: string | null;
  value: string;
}

export interface EngineNode extends DomParent {
  nodeType: number;
  nodeName: string;
  localName: string;
  prefix: string | null;
  namespaceURI: string | null;
  data: string;
  target: string;
  attributes: ArrayLike<EngineAttribute>;
  ownerDocument: EngineDocument;
  childNodes: ArrayLike<EngineNode>;
  parentNode: EngineNode | null;
  firstChild: EngineNode | null;
  lastChild: EngineNode | null;
  nextSibling: EngineNode | null;
  previousSibling: EngineNode | null;
  /** Ours: the subtree that a comment is a placeholder for. */
  standsFor?: EngineNode | undefined;
  /** Ours: the children that the serializer is to write for an element, in the place of its own. */
  spliced?: EngineNode[] | undefined;
  setAttributeNode(attribute: object): void;
  removeChild(child: EngineNode): void;
}

export interface EngineDocument extends EngineNode, DomFactory {
  implementation: { createDocument(uri: null, name: null, doctype: null): EngineDocument };
  createDocumentFragment(): EngineDocument;
  _saxonBaseUri?: string;
  _saxonDocUri?: string;
  _saxonDocumentNumber?: number | undefined;
  _saxonIndexes?: object;
  _saxonIndexesBC?: object;
}

export const ELEMENT = 1;
export const TEXT = 3;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const FRAGMENT = 11;

/** An XDM item: a node, an atomic value, a map, an array or a function. */
export type Item = object;

export interface EngineMap {
  keys(): Item[];
  get(key: Item): Item[];
}

export interface EngineArray {
  size(): number;
  /** Counts from 1. */
  get(position: number): Item[];
}

export interface EngineError extends Error {
  code?: unknown;
  xsltModule?: string;
  xsltLineNr?: string | number;
}

export interface Saxon {
  transform(options: Record<string, unknown>): { principalResult: unknown };
  serialize(value: unknown, options: Record<string, unknown>): string;
  getResource(options: { text: string; type: 'xml' }): Promise<EngineDocument>;
  resetIndexes(document: EngineDocument): void;
  atom(value: string, type: string): Item;
  setLogLevel(level: number): void;
  XPath: { evaluate(xpath: string, context: unknown, options: Record<string, unknown>): unknown };
  XError: new (message: string, code: string) => EngineError;
  XdmMap: new () => EngineMap & { inSituPut(key: Item, value: readonly Item[]): void };
  XdmArray: new () => EngineArray;
  XdmAtomicValue: new () => Item;
  XdmAttributeNode: new () => EngineAttribute;
}

/** A node of a stylesheet export file. */
export interface SefNode {
  relocatable?: string;
  N: string;
  C?: SefNode[];
  name?: string;
  arity?: string;
  value?: string;
  val?: string;
  test?: string;
  nodeTest?: string;
  flags?: string;
  prec?: string;
  c?: string;
  s?: string;
}
