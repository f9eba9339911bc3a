import { toError } from '@resultdoc/core/internal';
import type { XmlReader, XmlSource } from '@resultdoc/xml';
import { type Chunks, loadLibxml, streamChunks } from '@resultdoc/xml';
import type { Field } from './field.js';
import type { RecordPath } from './record-path.js';
import { Splitter, type XmlRecord } from './splitter.js';

/** Looks for a DOCTYPE in any encoding that XML is detected in: UTF-16 and UTF-32 only add zero bytes. */
function asAscii(chunk: Uint8Array | string): string {
  return typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString('latin1').replaceAll('\0', '');
}

/** The records of a stream, a few at a time. Those before a fault are given before it is thrown. */
export async function* streamRecords(
  reader: XmlReader,
  source: XmlSource,
  data: Chunks,
  path: RecordPath,
  fields: readonly Field[] = [],
): AsyncGenerator<XmlRecord[]> {
  const splitter = new Splitter(reader, source, path, fields);
  let prolog = '';
  try {
    if (reader.xinclude) await loadLibxml();
    for await (const chunk of streamChunks(data, source.name)) {
      if (!splitter.parser.hasRoot) {
        prolog = prolog.slice(-8) + asAscii(chunk);
        if (prolog.includes('<!DOCTYPE')) await loadLibxml();
      }
      splitter.parser.write(chunk);
      yield splitter.take();
    }
    splitter.parser.end();
  } catch (error) {
    yield splitter.take();
    throw toError(error, 'RDIN0001', { record: splitter.place });
  }
  yield splitter.take();
  splitter.checkMatched();
}
