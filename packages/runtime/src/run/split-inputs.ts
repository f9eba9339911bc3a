import type { AnyResolver, Awaitable, Branch, Content, RunReport } from '@resultdoc/core';
import { ResultDocError, toError } from '@resultdoc/core';
import { mergesRepeats, XML_PROPERTIES } from '@resultdoc/core/internal';
import {
  type Chunk,
  Chunker,
  type ChunkLimits,
  type Cutting,
  documentAround,
  Frame,
  locateRecord,
  type NameTemplate,
  RecordStream,
  recordDocument,
  type XmlRecord,
} from '@resultdoc/records';
import { contentOfXml, type XmlReader } from '@resultdoc/xml';
import { chunksOf, type Input, type Inputs } from '../inputs/input.js';
import type { BuildHooks } from './build-hooks.js';
import { InputRun, type InputRunOptions } from './input-run.js';
import { pathOf } from './kept-folders.js';
import { RecordNotes } from './record-notes.js';

export interface SplitPlan extends InputRunOptions {
  resolver: AnyResolver;
  inputs: Inputs;
  reader: XmlReader;
  cutting: Cutting;
  name: NameTemplate;
  /** Undefined: each record is a document. */
  chunks: ChunkLimits | undefined;
  baseUri: URL | undefined;
}

/** A record as a document, which a resolver can also merge with others. */
function contentOf(record: XmlRecord, { envelope, multiDocument }: Cutting): Content {
  const isRoot = record.parent.parent === undefined;
  const frame = new Frame(record, multiDocument || isRoot);
  const part = { text: record.text, frame, ancestors: () => frame.ancestorNames() };
  return contentOfXml(envelope ? documentAround(record, '\n') : recordDocument(record), { part });
}

function unfinishedChunk(count: number, { name }: Input): string {
  const records =
    count === 1 ? 'The last record before the fault is' : `The last ${count} records before the fault are`;
  return `${records} in no file, as a chunk of ${name} was left unfinished. Without \`chunk\` or \`chunkSize\`, all are written`;
}

const SHIFTED_NUMBERS =
  "After a failure, files have other numbers than they will have once it is mended. So do not run again with `ifExists: 'skip'`";

/** Delivers the records of each input as documents, with no stylesheet. */
export function splitInputs(plan: SplitPlan, build?: BuildHooks): Promise<RunReport> {
  const { reader, cutting, name, baseUri } = plan;
  const inputRun = new InputRun(plan.inputs, plan, build);
  const notes = new RecordNotes(inputRun.run, cutting.options);
  const { run } = inputRun;
  /** Whether records are put back inside their ancestors, so that a result looks like a whole document. */
  const rebuilds = plan.chunks !== undefined || mergesRepeats(plan.resolver);
  let position = 0;
  /** Whether something has failed that would have taken numbers. */
  let hasGap = false;

  function deliver(delivery: Branch, input: Input, { first, count, content }: Chunk): Awaitable<void> {
    const record = locateRecord(first);
    run.reporter.report.counts.records += count;
    try {
      if (hasGap && name.hasPosition) run.warn(SHIFTED_NUMBERS);
      const href = pathOf(inputRun.foldersOf(input)) + name.href(first, ++position, input.stem);
      return delivery.deliver([
        { href, baseUri, properties: XML_PROPERTIES, principal: false, source: input.name, record, content },
      ]);
    } catch (error) {
      run.fail(toError(error, 'SXRD0001', { input: input.name, record }));
    }
  }

  /** The documents that a record completes. */
  function documentsAfter(record: XmlRecord, input: Input, chunker: Chunker | undefined): Chunk[] {
    try {
      if (record.error) throw ResultDocError.fromJSON(record.error);
      return chunker ? chunker.add(record) : [{ first: record, count: 1, content: contentOf(record, cutting) }];
    } catch (error) {
      run.reporter.report.counts.records++;
      hasGap ||= chunker !== undefined || record.error !== undefined;
      run.fail(toError(error, 'RDRN0004', { input: input.name, record: locateRecord(record) }));
      return [];
    }
  }

  async function splitOne(delivery: Branch, input: Input): Promise<void> {
    const source = { ...inputRun.sourceOf(input), keepIgnorableSpace: true };
    const stream = new RecordStream(reader, source, cutting, {
      stem: input.stem,
      gap: '\n',
      fields: name.fields,
      needs: name.needs,
      limit: inputRun.remaining,
    });
    const chunker = plan.chunks && new Chunker(plan.chunks, cutting.multiDocument);
    const meter = input.meter ?? inputRun.newMeter();
    try {
      for await (const records of stream.read(chunksOf(input, meter))) {
        if (rebuilds && records.length > 0) notes.refuseLosses(stream.summary);
        for (const record of records) {
          if (run.stopped) return;
          for (const document of documentsAfter(record, input, chunker)) {
            const begun = deliver(delivery, input, document);
            if (begun) await begun;
          }
        }
        await inputRun.advance(meter.take(stream.shareOf(records)));
        if (run.stopped) return;
      }
      if (rebuilds && stream.kept > 0) notes.refuseLosses(stream.summary);
      for (const chunk of chunker?.finish() ?? []) await deliver(delivery, input, chunk);
      notes.add(stream.summary);
    } catch (error) {
      run.fail(toError(error, 'RDIN0001', { input: input.name }));
      hasGap = true;
      // Under the name of a whole chunk, a later run that skips what exists would take it for one.
      if (chunker?.waiting) run.warn(unfinishedChunk(chunker.waiting, input));
    }
    inputRun.remaining -= stream.kept;
    inputRun.finish(input.name);
  }

  return inputRun.execute(plan.resolver, [], async (delivery) => {
    for await (const input of inputRun.inputs()) {
      // Numbers run on across inputs, unless the name tells the inputs apart.
      if (name.hasStem) [position, hasGap] = [0, false];
      await splitOne(delivery, input);
    }
    if (!run.stopped) notes.conclude();
  });
}
