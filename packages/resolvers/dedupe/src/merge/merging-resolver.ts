import {
  type AnyResolver,
  type Form,
  type PartFrame,
  type PassedResult,
  perRun,
  ResultDocError,
  type ResultDocumentResolver,
  type WrappedResult,
  wrapResolver,
} from '@resultdoc/core';
import { isJsonLines, partFor } from './parts.js';
import { emptyText, type GrowingText, Texts } from './texts.js';

/** The results of one name. */
interface Group {
  first: Omit<WrappedResult, 'document'>;
  text: GrowingText;
  /** That of the latest part. */
  frame: PartFrame | undefined;
}

const cannotMerge = (uri: URL, why: string): ResultDocError =>
  new ResultDocError('XTDE1490', `Cannot merge the results for ${uri.href}: ${why}`);

const kindOf = ({ properties }: Group['first']): string => `${properties.method} in ${properties.encoding}`;

class Merger {
  readonly #texts = new Texts();
  readonly #groups = new Map<string, Group>();
  /** The names of results that went on as they were. */
  readonly #passed = new Set<string>();

  add(result: WrappedResult): WrappedResult | 'held' {
    const { document, ...request } = result;
    const { uri } = request;
    const part = partFor(result);
    const known = this.#groups.get(uri.href);
    if (this.#passed.has(uri.href) || (known && !part))
      throw cannotMerge(uri, 'only text, JSON and XML with one root element can be merged');
    if (!part) {
      this.#passed.add(uri.href);
      return result;
    }
    const group = known ?? { first: request, text: emptyText(), frame: undefined };
    if (kindOf(group.first) !== kindOf(request))
      throw cannotMerge(uri, `this one is ${kindOf(request)}, and the first is ${kindOf(group.first)}`);
    this.#texts.append(group.text, leadOf(part.frame, group) + part.text);
    group.frame = part.frame;
    this.#groups.set(uri.href, group);
    return 'held';
  }

  *results(): Generator<PassedResult> {
    for (const [key, { first, text, frame }] of this.#groups) {
      this.#groups.delete(key);
      const isLines = first.properties.method === 'json' && isJsonLines(first.uri);
      const properties = isLines ? { method: 'text', mediaType: 'application/x-ndjson' } : first.properties;
      yield { ...first, properties, document: this.#texts.documentOf(text, frame?.end() ?? '') };
    }
  }

  close(): void {
    this.#texts.close();
  }
}

function leadOf(frame: PartFrame, group: Group): string {
  try {
    return frame.lead(group.frame);
  } catch (error) {
    throw error instanceof ResultDocError ? cannotMerge(group.first.uri, error.reason) : error;
  }
}

/** Gathers the results of each name into one document, which is delivered when the run has reached its end. */
export function mergingResolver(next: AnyResolver): ResultDocumentResolver<Form> {
  const mergerOf = perRun(() => new Merger());
  return wrapResolver(next, (result) => mergerOf(result.run).add(result), {
    handlesRepeats: true,
    // After a failure, a document would look whole and lack what was still to come.
    finish: ({ run, status }) => (status === 'failed' ? [] : mergerOf(run).results()),
    close: ({ run }) => mergerOf(run).close(),
  });
}
