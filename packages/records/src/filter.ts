import { invalidOption, toError } from '@resultdoc/core/internal';
import type { Expression } from '@resultdoc/xpath';
import { Field } from './field.js';
import { treeOf } from './name-test.js';
import { placeOf, type XmlRecord } from './record.js';
import type { XPathSetting } from './xpath/record-xpath.js';

type Test = (record: XmlRecord, stem: string) => boolean;

/** A path that equals a string. It is by far the commonest filter, and can be decided as the record streams past. */
function equalityIn(tree: Expression | undefined): { path: Expression; wanted: string } | undefined {
  if (tree?.kind !== 'binary' || tree.operator !== '=') return undefined;
  const { left, right } = tree;
  return right.kind === 'literal' && right.type === 'string' ? { path: left, wanted: right.value } : undefined;
}

/** An XPath that says which records to keep. */
export class RecordFilter {
  /** What the splitter must collect from each record, as the last of its values. */
  readonly field: Field | undefined;
  /** Whether it may need more than the record itself. */
  readonly looksOutside: boolean;
  readonly #test: Test;

  static async parse(text: string, setting: XPathSetting): Promise<RecordFilter> {
    if (typeof text !== 'string' || text.trim() === '') throw invalidOption('where must be an XPath expression');
    const { path, wanted } = equalityIn(treeOf(text)) ?? {};
    const field = path && Field.of(path, setting.prefixes, wanted);
    if (field) return new RecordFilter(({ values }) => values.at(-1) === wanted, false, field);
    const { recordXPath } = await import('./xpath/record-xpath.js');
    const xpath = await recordXPath(text, 'truth', `--where "${text}"`, setting);
    return new RecordFilter((record, stem) => xpath.on(record, record.position, stem) === 'true', xpath.looksOutside);
  }

  private constructor(test: Test, looksOutside: boolean, field?: Field) {
    this.#test = test;
    this.looksOutside = looksOutside;
    this.field = field;
  }

  /** A record that cannot be judged stays, with its error, so that it fails in its turn. */
  apply(records: readonly XmlRecord[], stem: string): XmlRecord[] {
    return records.flatMap((record) => {
      try {
        return this.#test(record, stem) ? record : [];
      } catch (error) {
        return { ...record, error: toError(error, 'RDRN0004', { record: placeOf(record) }).toJSON() };
      }
    });
  }
}
