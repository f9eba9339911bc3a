import type { BranchResult, Content, SerializationProperties } from '@resultdoc/core';
import { createContent } from '@resultdoc/core/internal';
import { DOMParser, type Document } from '@xmldom/xmldom';

/** A document for a test run. */
export interface Sample {
  href: string;
  /** Well-formed XML. */
  text: string;
  source?: string;
}

const PROPERTIES: SerializationProperties = {
  method: 'xml',
  encoding: 'UTF-8',
  mediaType: 'application/xml',
  indent: false,
};

function contentOf(text: string): Content {
  const parse = (): Document => new DOMParser().parseFromString(text, 'text/xml');
  return createContent({ text: () => text, node: parse, value: parse });
}

export function resultOf({ href, text, source = 'input.xml' }: Sample, baseUri: URL): BranchResult {
  return { href, baseUri, properties: PROPERTIES, principal: false, source, content: contentOf(text) };
}
