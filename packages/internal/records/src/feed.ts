import { type Chunks, CUT, cutBefore, loadLibxml, type Parser, type XmlReader } from '@resultdoc/xml';

const DECLARATION = Buffer.from('<?xml');

/** Looks for a DOCTYPE in any encoding that XML is detected in: UTF-16 and UTF-32 only add zero bytes. */
function asAscii(chunk: Uint8Array | string): string {
  return typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString('latin1').replaceAll('\0', '');
}

/** Gives all of an input to a parser, and pauses after each chunk. */
export async function* feed(
  parser: Parser,
  data: Chunks,
  reader: XmlReader,
  multiDocument: boolean,
): AsyncGenerator<void> {
  let prolog = '';
  if (reader.xinclude || multiDocument) await loadLibxml();
  for await (const chunk of multiDocument ? cutBefore(DECLARATION, data) : data) {
    if (chunk === CUT) {
      parser.beforeDeclaration();
      continue;
    }
    if (!parser.hasRoot) {
      prolog = prolog.slice(-8) + asAscii(chunk);
      if (prolog.includes('<!DOCTYPE')) await loadLibxml();
    }
    parser.write(chunk);
    yield;
  }
  parser.end();
}
