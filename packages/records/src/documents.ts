import { NO_SCOPE, tagStart, type XmlElement } from '@resultdoc/xml';
import type { XmlRecord } from './splitter.js';

const declarationOf = ({ version }: XmlRecord): string => `<?xml version="${version}" encoding="UTF-8"?>`;

/** The tags that lead from inside the elements `from` to inside the elements `to`. */
function transition(from: readonly XmlElement[], to: readonly XmlElement[], gap: string): string {
  if (from === to) return '';
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  let tags = '';
  for (let index = from.length - 1; index >= shared; index--) tags += `</${from[index]?.name}>${gap}`;
  for (let index = shared; index < to.length; index++) {
    tags += `${tagStart(to[index] as XmlElement, to[index - 1]?.scope ?? NO_SCOPE)}>${gap}`;
  }
  return tags;
}

/** A record as a document of its own. */
export function recordDocument(record: XmlRecord): string {
  return `${declarationOf(record)}\n${record.text}\n`;
}

/** Records as one document, inside their ancestors. `gap` stands between the tags and the records. */
export function documentAround(records: readonly XmlRecord[], gap: string): string {
  let text = records[0] ? declarationOf(records[0]) + gap : '';
  let open: readonly XmlElement[] = [];
  for (const record of records) {
    text += transition(open, record.ancestors, gap) + record.text + gap;
    open = record.ancestors;
  }
  return text + transition(open, [], gap);
}
