import { type BranchResult, createDocument, type SerializationProperties } from '@resultdoc/core';
import { binaryProperties, XML_PROPERTIES } from '@resultdoc/core/internal';

/** A document for a test run. */
export interface Sample {
  href: string;
  /** Well-formed XML. A sample has this, or else `bytes`. */
  text?: string;
  /** Those of a binary document, such as a picture. */
  bytes?: Uint8Array;
  source?: string;
  /** Default: XML in UTF-8. */
  properties?: Partial<SerializationProperties>;
}

export function resultOf({ href, text, bytes, source = 'input.xml', properties }: Sample, baseUri: URL): BranchResult {
  const all = { ...(bytes ? binaryProperties(href) : XML_PROPERTIES), ...properties };
  const content = createDocument(bytes ? { bytes } : { text });
  return { href, baseUri, properties: all, principal: false, source, content };
}

/** Every value of a byte, which no encoding of text survives. */
export const BINARY_SAMPLE = { href: 'picture.png', bytes: Uint8Array.from({ length: 256 }, (_, index) => index) };
