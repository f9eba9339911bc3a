import { CompactMap } from '@resultdoc/compact-map';
import { ResultDocError } from '../contract/reports-and-errors.js';
import type { BranchResult } from '../contract/resolver.js';

type Writer = Partial<Pick<BranchResult, 'source' | 'record'>>;

export function describeWriter({ source, record }: Writer): string {
  const input = source ?? 'the stylesheet';
  return record ? `${input} (record ${record.position} on line ${record.line})` : input;
}

const FOR_PRINCIPAL_RESULTS =
  'A principal result is named after its input. For inputs in several folders, give the folder above them, and add `keepFolders`. Otherwise choose a dedupe policy';

/** `first` describes the writer that had the URI before. */
export function repeatError(uri: string, first: string, writer: Writer & { principal: boolean }): ResultDocError {
  const second = describeWriter(writer);
  const writers = first === second ? `twice by ${first}` : `by ${first} and again by ${second}`;
  const isOfOtherInput =
    writer.source !== undefined && first !== writer.source && !first.startsWith(`${writer.source} (record`);
  const advice =
    writer.principal && isOfOtherInput ? FOR_PRINCIPAL_RESULTS : 'Make the hrefs differ, or choose a dedupe policy';
  return new ResultDocError('XTDE1490', `${uri} is written ${writers}. ${advice}`, { uri });
}

export function overwritesReadError(uri: string): ResultDocError {
  return new ResultDocError('XTDE1500', `Cannot write ${uri}: this run reads it. Choose another name or output folder`);
}

/** Remembers which input and record wrote each URI, in a few bytes for each. */
export class Writers {
  readonly #byUri = new CompactMap();
  readonly #sources: Array<string | undefined> = [];

  get(uri: string): string | undefined {
    const stored = this.#byUri.get(uri);
    if (stored === undefined) return undefined;
    const [index = 0, position, line = 0] = stored.split(' ').map(Number);
    return describeWriter({ source: this.#sources[index], record: position ? { position, line } : undefined });
  }

  set(uri: string, { source, record }: Writer): void {
    if (this.#sources.length === 0 || this.#sources.at(-1) !== source) this.#sources.push(source);
    const index = this.#sources.length - 1;
    this.#byUri.set(uri, record ? `${index} ${record.position} ${record.line}` : `${index}`);
  }
}
