import { invalidOption, toError } from '@resultdoc/core';
import { Condition } from './conditions/condition.js';
import { buildTree } from './name-test.js';
import { locateRecord, type XmlRecord } from './record.js';
import type { RecordNeeds } from './xpath/contract.js';
import type { RecordXPath, XPathSetting } from './xpath/record-xpath.js';

/** An XPath that says which records to keep. */
export class RecordFilter {
  needs: RecordNeeds | undefined;
  readonly #text: string;
  readonly #setting: XPathSetting;
  #onEngine: Promise<RecordXPath> | undefined;

  static async parse(text: string, setting: XPathSetting): Promise<RecordFilter> {
    if (typeof text !== 'string' || text.trim() === '') throw invalidOption('where must be an XPath expression');
    const filter = new RecordFilter(text, setting);
    if (!filter.newCondition()) filter.needs = (await filter.#engine()).needs;
    return filter;
  }

  private constructor(text: string, setting: XPathSetting) {
    this.#text = text;
    this.#setting = setting;
  }

  /** What the splitter of one input is to collect as the last value of each record. Undefined if only the engine can judge. */
  newCondition(): Condition | undefined {
    const tree = buildTree(this.#text);
    return tree && Condition.of(tree, this.#setting.prefixes);
  }

  /** A record that cannot be judged stays, with its error, so that it fails in its turn. */
  async apply(records: readonly XmlRecord[], stem: string, hasCondition: boolean): Promise<XmlRecord[]> {
    const kept: XmlRecord[] = [];
    let engine: RecordXPath | undefined;
    for (const record of records) {
      let verdict = hasCondition ? record.values.at(-1) : undefined;
      if (verdict === undefined) engine ??= await this.#engine();
      try {
        verdict ??= engine?.on(record, record.position, stem);
        if (verdict === 'true') kept.push(record);
      } catch (error) {
        kept.push({ ...record, error: toError(error, 'RDRN0004', { record: locateRecord(record) }).toJSON() });
      }
    }
    return kept;
  }

  #engine(): Promise<RecordXPath> {
    this.#onEngine ??= import('./xpath/record-xpath.js').then(({ recordXPath }) =>
      recordXPath(this.#text, 'truth', `\`where\` "${this.#text}"`, this.#setting),
    );
    return this.#onEngine;
  }
}
