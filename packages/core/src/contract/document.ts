// biome-ignore lint/suspicious/noTsIgnore: the directive must be harmless when the package is there
/** @ts-ignore The package is an optional peer, needed only for the types of the tree and raw forms. */
import type { Document, DocumentFragment, Element, Node } from '@xmldom/xmldom';

export type Form = 'serialized' | 'tree' | 'raw';

export interface Content {
  /** The document in a form that the resolver asks for, by `form` or in `forms`. */
  as<F extends Form>(form: F): ResultDocument<F>;
}

export interface SerializedDocument extends Content {
  readonly form: 'serialized';
  /** Without a byte-order mark. */
  readonly text: string;
  /** In the declared encoding, with its byte-order mark if it has one. */
  readonly bytes: Uint8Array;
}

export interface TreeDocument extends Content {
  readonly form: 'tree';
  /** A fragment when the result has text, or other than one element, at its top. */
  readonly node: Document | DocumentFragment;
  /** The first element at the top. */
  readonly element: Element | undefined;
}

export interface RawDocument extends Content {
  readonly form: 'raw';
  /** One item as itself, none as null, several as an array. */
  readonly value: RawValue;
}

/** A map is an object, any number a double, and a date or other atomic value its string. */
export type RawValue = null | string | number | boolean | Node | RawValue[] | { [key: string]: RawValue };

export type ResultDocument<F extends Form = 'serialized'> = {
  serialized: SerializedDocument;
  tree: TreeDocument;
  raw: RawDocument;
}[F];

/** What `createDocument` makes a document from. Give one of its forms, or bytes together with their text. */
export interface DocumentSource {
  readonly text?: string | undefined;
  readonly bytes?: Uint8Array | undefined;
  /** A document, a fragment or an element of @xmldom/xmldom. */
  readonly node?: Node | undefined;
  readonly value?: RawValue | undefined;
  /**
   * For a document that may be too large for memory: gives its pieces in order, as often as it is called. Text is
   * encoded, and bytes are taken as they are.
   */
  readonly chunks?: (() => Iterable<string | Uint8Array>) | undefined;
  readonly encoding?: string | undefined;
}

/** A record that `split` has cut out, in a shape that lets a resolver put several back inside their ancestors. */
export interface DocumentPart {
  readonly text: string;
  readonly frame: PartFrame;
  /** The names of the elements around it, from the root. */
  ancestors(): string[];
}

/** Where a record stands in the text of a chunk. */
export interface RecordSpan {
  readonly start: number;
  readonly end: number;
  readonly record: { readonly position: number; readonly line: number };
}

/** The markup around a part. A document is the lead and the text of each part, and then the end of the last. */
export interface PartFrame {
  /**
   * What stands between the previous part, or the start of the document, and this one. Throws if they cannot be joined.
   * So many of the outer elements as `depth` says are written once, even if they are not the same nodes. Default: the root.
   */
  lead(previous: PartFrame | undefined, depth?: number): string;
  end(): string;
}

/** The properties in effect for a document. Names of elements are written `Q{namespace}local`. */
export interface SerializationProperties {
  /** As xsl:output has it, or `'binary'` for a document that has bytes and no text. */
  readonly method: string;
  readonly encoding: string;
  readonly mediaType: string;
  readonly indent: boolean;
  readonly allowDuplicateNames?: boolean;
  readonly buildTree?: boolean;
  readonly byteOrderMark?: boolean;
  readonly cdataSectionElements?: readonly string[];
  readonly doctypePublic?: string;
  readonly doctypeSystem?: string;
  readonly escapeUriAttributes?: boolean;
  readonly htmlVersion?: number;
  readonly includeContentType?: boolean;
  readonly itemSeparator?: string;
  readonly jsonNodeOutputMethod?: string;
  readonly normalizationForm?: string;
  readonly omitXmlDeclaration?: boolean;
  readonly standalone?: boolean | 'omit';
  readonly suppressIndentation?: readonly string[];
  readonly undeclarePrefixes?: boolean;
  /** Each mapped character, with what is written for it. */
  readonly useCharacterMaps?: Readonly<Record<string, string>>;
  readonly version?: string;
  /** Attributes in other namespaces, by `Q{namespace}local`. */
  readonly extensions?: Readonly<Record<string, string>>;
}
