import type { AnyResolver, Awaitable, Branch, RunReport } from '@resultdoc/core';
import { toError, XML_PROPERTIES } from '@resultdoc/core/internal';
import {
  documentAround,
  type NameTemplate,
  type RecordPath,
  recordDocument,
  streamRecords,
  type XmlRecord,
} from '@resultdoc/records';
import { contentOfXml, type XmlReader } from '@resultdoc/xml';
import { sourceOf } from './batches.js';
import { chunksOf, type Input, type Inputs } from './input.js';
import { InputRun, type InputRunOptions } from './input-run.js';

export interface SplitPlan extends InputRunOptions {
  resolver: AnyResolver;
  inputs: Inputs;
  reader: XmlReader;
  path: RecordPath;
  name: NameTemplate;
  /** How many records go in a document, inside their ancestors. Undefined: one, on its own. */
  chunk: number | undefined;
  baseUri: URL | undefined;
}

/** Delivers the records of each input as documents, with no stylesheet. */
export function splitInputs(plan: SplitPlan): Promise<RunReport> {
  const { reader, path, name, chunk, baseUri } = plan;
  const inputRun = new InputRun(plan.inputs, plan);
  const { run } = inputRun;
  let position = 0;

  function deliver(delivery: Branch, input: Input, records: XmlRecord[]): Awaitable<void> {
    const first = records[0] as XmlRecord;
    const record = { position: first.position, line: first.line };
    run.reporter.report.counts.records += records.length;
    try {
      const href = name.href(first, ++position, input.stem);
      const content = contentOfXml(chunk ? documentAround(records, '\n') : recordDocument(first));
      return delivery.deliver([
        { href, baseUri, properties: XML_PROPERTIES, principal: false, source: input.name, record, content },
      ]);
    } catch (error) {
      run.fail(toError(error, 'SXRD0001', { input: input.name, record }));
    }
  }

  async function splitOne(delivery: Branch, input: Input): Promise<void> {
    let group: XmlRecord[] = [];
    let bytes = 0;
    let fault: unknown;
    const chunks = chunksOf(input, (count) => {
      bytes += count;
    });
    try {
      for await (const records of streamRecords(
        reader,
        { ...sourceOf(inputRun, input), keepIgnorableSpace: true },
        chunks,
        path,
        name.fields,
      )) {
        for (const record of records) {
          if (run.stopped) return;
          if (group.push(record) < (chunk ?? 1)) continue;
          const begun = deliver(delivery, input, group);
          group = [];
          if (begun) await begun;
        }
        await inputRun.advance(bytes);
        bytes = 0;
        if (run.stopped) return;
      }
    } catch (error) {
      fault = error;
    }
    if (group.length > 0 && !run.stopped) await deliver(delivery, input, group);
    if (fault) run.fail(toError(fault, 'RDIN0001', { input: input.name }));
    inputRun.finish(input.name);
  }

  return inputRun.execute(plan.resolver, [], async (delivery) => {
    for await (const input of inputRun.inputs()) {
      // Numbers run on across inputs, unless the name tells the inputs apart.
      if (name.hasStem) position = 0;
      await splitOne(delivery, input);
    }
  });
}
