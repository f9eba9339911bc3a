import { XML_PROPERTIES } from '@resultdoc/core/internal';
import { Characters } from './characters.js';
import { MarkupWriter } from './markup.js';
import type { Piece } from './sequence.js';

const PROPERTIES = { ...XML_PROPERTIES, version: '1.1' };

let writer: MarkupWriter | undefined;

/** Nodes as XML text that loses nothing, with no declaration. Escaping is never disabled in it. */
export function plainXml(pieces: Piece[]): string {
  writer ??= new MarkupWriter(PROPERTIES, new Characters(PROPERTIES, { alwaysEscapes: true }), '');
  let xml = '';
  for (const piece of pieces) xml += writer.write(piece);
  return xml;
}
