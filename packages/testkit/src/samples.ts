import { type BranchResult, createDocument, type SerializationProperties } from '@resultdoc/core';
import { XML_PROPERTIES } from '@resultdoc/core/internal';

/** A document for a test run. */
export interface Sample {
  href: string;
  /** Well-formed XML. */
  text: string;
  source?: string;
  /** Default: XML in UTF-8. */
  properties?: Partial<SerializationProperties>;
}

export function resultOf({ href, text, source = 'input.xml', properties }: Sample, baseUri: URL): BranchResult {
  const content = createDocument({ text });
  return { href, baseUri, properties: { ...XML_PROPERTIES, ...properties }, principal: false, source, content };
}
