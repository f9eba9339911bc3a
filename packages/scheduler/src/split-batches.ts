import type { ErrorData, RecordPlace } from '@resultdoc/core';
import { toError } from '@resultdoc/core/internal';
import {
  documentAround,
  NameTemplate,
  type Prefixes,
  type ReadSettings,
  RecordPath,
  recordDocument,
} from '@resultdoc/xml';
import { streamRecords, XmlReader, type XmlRecord } from '@resultdoc/xml';
import { chunksOf, type Input } from './input.js';

/** Plain data, so that it can go to another thread. */
export interface SplitSettings {
  at: string;
  name: string;
  namespaces: Prefixes | undefined;
  /** How many records go in a document, inside their ancestors. Undefined: one, on its own. */
  chunk: number | undefined;
  reading: ReadSettings;
}

/** The next documents of one input. In columns, which pass between threads far faster than an object each. */
export interface SplitBatch {
  input: string;
  /** The href of each document, or why it has none. */
  hrefs: Array<string | ErrorData>;
  texts: string[];
  /** Of each document's first record. */
  positions: number[];
  lines: number[];
  records: number;
  bytes: number;
  reads: string[];
  warnings: string[];
  /** Set on an input's last batch, with the fault that ended it, if any. */
  end?: { error?: ErrorData };
}

export const placeIn = (batch: SplitBatch, index: number): RecordPlace => ({
  position: batch.positions[index] as number,
  line: batch.lines[index] as number,
});

/** Cuts inputs into named documents. The settings are checked when this is called, and the work waits to be pulled. */
export function splitBatches(
  settings: SplitSettings,
): (inputs: AsyncIterable<Input> | Iterable<Input>) => AsyncGenerator<SplitBatch> {
  const { chunk, namespaces } = settings;
  const path = new RecordPath(settings.at, namespaces);
  const name = new NameTemplate(settings.name, namespaces);
  const reader = new XmlReader(settings.reading);
  let position = 0;

  async function* batchesOf(input: Input): AsyncGenerator<SplitBatch> {
    const empty = (): SplitBatch => ({
      input: input.name,
      hrefs: [],
      texts: [],
      positions: [],
      lines: [],
      records: 0,
      bytes: 0,
      reads: [],
      warnings: [],
    });
    let batch = empty();
    let group: XmlRecord[] = [];
    function closeGroup(): void {
      const first = group[0] as XmlRecord;
      try {
        batch.hrefs.push(name.href(first, ++position, input.stem));
      } catch (error) {
        batch.hrefs.push(toError(error, 'SXRD0001').toJSON());
      }
      batch.texts.push(chunk ? documentAround(group, '\n') : recordDocument(first));
      batch.positions.push(first.position);
      batch.lines.push(first.line);
      batch.records += group.length;
      group = [];
    }

    const source = {
      name: input.name,
      uri: input.uri,
      keepIgnorableSpace: true,
      onRead: (uri: URL) => batch.reads.push(uri.href),
      onWarning: (text: string) => batch.warnings.push(text),
    };
    const chunks = chunksOf(input, (count) => {
      batch.bytes += count;
    });
    let error: ErrorData | undefined;
    try {
      for await (const records of streamRecords(reader, source, chunks, path, name.fields)) {
        for (const record of records) if (group.push(record) === (chunk ?? 1)) closeGroup();
        yield batch;
        batch = empty();
      }
    } catch (thrown) {
      error = toError(thrown, 'RDIN0001').toJSON();
    }
    if (group.length > 0) closeGroup();
    yield { ...batch, end: { error } };
  }

  return async function* (inputs) {
    for await (const input of inputs) {
      // Numbers run on across inputs, unless the name tells the inputs apart.
      if (name.hasStem) position = 0;
      yield* batchesOf(input);
    }
  };
}
