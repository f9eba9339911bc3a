/** A W3C DOM document or element, such as one of @xmldom/xmldom. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
}

/** A Node stream, a web stream, or any other series of pieces. */
export type ByteStream = AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array>;

/** A `File` is a `Blob` too, and gives the input its name. */
export type Bytes = Uint8Array | ArrayBuffer | Blob;

/** An input with more said about it. Give one of `path`, `text`, `bytes`, `stream` and `node`. */
export interface DescribedInput {
  /** A file, taken as it is written: never a glob. */
  path?: string | URL;
  /** XML or JSON, whatever it begins with: never a path. This is the way to pass text that is not trusted. */
  text?: string;
  bytes?: Bytes;
  stream?: ByteStream;
  node?: DomNode;
  /** For reports, and for the name of its principal result. */
  name?: string;
  /** Its base URI, which DTDs and other references resolve against. A string with no scheme is a path. */
  uri?: URL | string;
  /**
   * The folder or prefix that was listed to find this input. The input is left out if it lies in an output inside
   * that. `keepFolders` keeps the part of its `uri` that is below it.
   */
  foundIn?: URL | undefined;
  /** Default: JSON if its name ends in .json. */
  type?: 'xml' | 'json';
}

/** A string is XML if it begins with "<", and otherwise a file, a folder or a glob. */
export type Input = string | URL | Bytes | DomNode | ByteStream | DescribedInput;

/** Here, an async iterable is a series of inputs, unless it is a Node or web stream of bytes. */
export type Inputs = Input | Iterable<Input> | AsyncIterable<Input>;

export function isDomNode(value: object): value is DomNode {
  return typeof (value as DomNode).nodeType === 'number' && typeof (value as DomNode).nodeName === 'string';
}

export const isXmlText = (text: string): boolean => /^\s*</.test(text);
