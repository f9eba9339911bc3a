// Makes the tasks of one input's records, each with what its stylesheet needs to know of the rest of the input.

import { ResultDocError } from '@resultdoc/core';
import {
  type Compiled,
  describeStylesheet,
  type Job,
  loadRecordPlans,
  type RecordPlan,
  type RecordShape,
  type TaskSource,
} from '@resultdoc/engine-saxonjs';
import {
  type Cutting,
  countsOf,
  documentAround,
  MARKER,
  marked,
  peekAtRecords,
  RecordStream,
  type XmlRecord,
} from '@resultdoc/records';
import type { Chunks, XmlReader, XmlSource } from '@resultdoc/xml';

export interface RecordSetting {
  job: Job;
  cutting: Cutting;
  /** Whether the run's resolver merges the results of one name. */
  merges: boolean;
  reader: XmlReader;
}

type Planner = (shape: RecordShape) => RecordPlan;

async function loadPlanner({ job, cutting, merges }: RecordSetting): Promise<Planner> {
  const { planRecords } = await loadRecordPlans();
  const { isolated, envelope } = cutting.setting;
  return (shape) => {
    const plan = planRecords(job, shape, { isolated, envelope, merges });
    if (plan.lostResult && cutting.options.envelope !== false) throw plan.lostResult;
    return plan;
  };
}

export class RecordTasks {
  readonly stream: RecordStream;
  readonly records: AsyncGenerator<XmlRecord[]>;
  readonly #planOf: Planner;
  readonly #first: RecordShape | undefined;
  /** By the group ID of the records' parent. */
  readonly #checked = new Map<number, Compiled | undefined>();

  static async open(
    setting: RecordSetting,
    source: XmlSource,
    data: Chunks,
    own: { stem: string; limit: number },
  ): Promise<RecordTasks> {
    const { reader, cutting } = setting;
    const planOf = await loadPlanner(setting);
    const peeked = await peekAtRecords(reader, source, cutting, data);
    try {
      const { needs, strips } = (peeked.shape && planOf(peeked.shape)) ?? {};
      const options = { ...own, gap: '', fields: [], needs: needs ? [needs] : [], header: needs?.header, strips };
      const statesEntityBases = describeStylesheet(setting.job.compiled).needsEntityBases;
      const stream = new RecordStream(reader, { ...source, statesEntityBases }, cutting, options);
      return new RecordTasks(stream, peeked.data, planOf, peeked.shape);
    } catch (error) {
      await peeked.close();
      throw error;
    }
  }

  private constructor(stream: RecordStream, data: Chunks, planOf: Planner, first: RecordShape | undefined) {
    this.stream = stream;
    this.records = stream.read(data);
    this.#planOf = planOf;
    this.#first = first;
  }

  /** To be awaited for a record that `knows` says no to. */
  async prepareFor({ parent: { groupId }, inEnvelope }: XmlRecord): Promise<void> {
    // A record that has waited for the end may have a footer in its tree. For any other, what the stream has seen by now
    // depends on how the input arrived, and the results must not.
    const seen = this.stream.shapeAt(groupId);
    const shape = inEnvelope ? seen : { ...seen, headerNames: this.#first?.headerNames };
    this.#checked.set(groupId, await this.#verified(shape).checked?.());
  }

  knows({ parent }: XmlRecord): boolean {
    return this.#checked.has(parent.groupId);
  }

  /** Undefined if the record runs on the stylesheet as it is. */
  checkedFor({ parent }: XmlRecord): Compiled | undefined {
    return this.#checked.get(parent.groupId);
  }

  contentOf(record: XmlRecord): Pick<TaskSource, 'view'> & { data: string } {
    if (!this.checkedFor(record)) return { data: documentAround(record, '') };
    return { data: documentAround(record, '', marked(record.text)), view: { ...countsOf(record), marker: MARKER } };
  }

  /** When the input has been read: throws if something has turned up outside the records that the stylesheet would have used. */
  verify(): void {
    for (const groupId of this.#checked.keys()) this.#verified(this.stream.shapeAt(groupId));
  }

  #verified(shape: RecordShape): RecordPlan {
    const plan = this.#planOf(shape);
    const name = this.stream.lacking(plan.needs?.header ?? []);
    if (name === undefined) return plan;
    const what = name === '*' ? 'an element' : `<${name}>`;
    throw new ResultDocError(
      'RDIN0006',
      `The stylesheet looks for ${what} outside the records, which turned up too late to be kept. Add \`envelope\``,
    );
  }
}
