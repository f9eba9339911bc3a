import {
  type AnyResolver,
  type Form,
  invalidOption,
  type PartFrame,
  type PassedResult,
  perRun,
  ResultDocError,
  type ResultDocumentResolver,
  type WrappedResult,
  wrapResolver,
} from '@resultdoc/core';
import type { Part } from './frames.js';
import { createPart, isJsonLines, type MergeSettings } from './parts.js';
import { emptyText, type GrowingText, Texts } from './texts.js';

/** The results of one name. */
interface Group {
  first: Omit<WrappedResult, 'document'>;
  text: GrowingText;
  /** The frame of the latest part. */
  frame: PartFrame | undefined;
  parts: number;
  /** What all its parts so far have in common. */
  suspicion: Part['suspicion'];
}

const cannotMerge = (uri: URL, why: string): ResultDocError =>
  new ResultDocError('XTDE1490', `Cannot merge the results for ${uri.href}: ${why}`);

const kindOf = ({ properties }: Group['first']): string => `${properties.method} in ${properties.encoding}`;

class Merger {
  readonly #settings: MergeSettings;
  readonly #texts = new Texts();
  readonly #groups = new Map<string, Group>();
  /** The names of results that went on as they were. */
  readonly #passed = new Set<string>();
  readonly #followed = { at: false, header: false };

  constructor(settings: MergeSettings) {
    this.#settings = settings;
  }

  add(result: WrappedResult): WrappedResult | 'held' {
    const { document, ...request } = result;
    const { uri } = request;
    const part = naming(uri, () => createPart(result, this.#settings));
    const known = this.#groups.get(uri.href);
    if (this.#passed.has(uri.href) || (known && !part))
      throw cannotMerge(uri, 'only text, JSON and XML with one root element can be merged');
    if (!part) {
      this.#passed.add(uri.href);
      return result;
    }
    const group = known ?? { first: request, text: emptyText(), frame: undefined, parts: 0, suspicion: undefined };
    if (kindOf(group.first) !== kindOf(request))
      throw cannotMerge(uri, `this one is ${kindOf(request)}, and the first is ${kindOf(group.first)}`);
    this.#followed.at ||= part.follows?.at === true;
    this.#followed.header ||= part.follows?.header === true;
    if (!part.isEmpty) {
      this.#texts.append(group.text, naming(uri, () => part.frame.lead(group.frame, part.depth)) + part.text);
      group.frame = part.frame;
      group.suspicion =
        ++group.parts === 1 ? structuredClone(part.suspicion) : stillHeld(group.suspicion, part.suspicion);
    }
    this.#groups.set(uri.href, group);
    return 'held';
  }

  *results(): Generator<PassedResult> {
    this.#refuseDoubts();
    for (const [key, { first, text, frame, parts }] of this.#groups) {
      this.#groups.delete(key);
      const isLines = first.properties.method === 'json' && isJsonLines(first.uri);
      const properties = isLines ? { method: 'text', mediaType: 'application/x-ndjson' } : first.properties;
      // No one record answers for a document of several.
      const named = parts > 1 ? { ...first, record: undefined } : first;
      yield { ...named, properties, document: this.#texts.documentOf(text, frame?.end() ?? '') };
    }
  }

  close(): void {
    this.#texts.close();
  }

  /** Throws if a setting has had no effect, or if the results look as if one is missing. */
  #refuseDoubts(): void {
    const { at, header } = this.#settings;
    if (this.#groups.size + this.#passed.size === 0) return;
    if (at && !this.#followed.at) throw invalidOption(`\`mergeAt: '${at.text}'\` matches no element of any result`);
    if (header && !this.#followed.header)
      throw invalidOption(
        "`mergeHeader` is for a stylesheet's text or XML, and no result is one. Records keep their header with `envelope`",
      );
    for (const { first, parts, suspicion } of this.#groups.values())
      if (parts > 1 && suspicion?.isTelling)
        throw new ResultDocError('XTDE1490', `${first.path ?? first.uri.href} ${suspicion.advice}`);
  }
}

function stillHeld(held: Part['suspicion'], next: Part['suspicion']): Part['suspicion'] {
  return held && held.sign === next?.sign ? { ...held, isTelling: held.isTelling || next.isTelling } : undefined;
}

function naming<T>(uri: URL, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof ResultDocError && error.code === 'XTDE1490' ? cannotMerge(uri, error.reason) : error;
  }
}

/** Gathers the results of each name into one document, which is delivered when the run has reached its end. */
export function mergingResolver(next: AnyResolver, settings: MergeSettings): ResultDocumentResolver<Form> {
  const mergerOf = perRun(() => new Merger(settings));
  const resolver = wrapResolver(next, (result) => mergerOf(result.run).add(result), {
    handlesRepeats: true,
    // After a failure, a document would look whole and lack what was still to come.
    finish: ({ run, status }) => (status === 'failed' ? [] : mergerOf(run).results()),
    close: ({ run }) => mergerOf(run).close(),
  });
  return Object.assign(resolver, { mergesRepeats: true });
}
