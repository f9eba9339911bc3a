// An empty principal result is not delivered. But a file that an earlier run left in its place must not pass for today's.
import fs from 'node:fs';
import { type BranchResult, createDocument, mediaTypeOf, resolveHref } from '@resultdoc/core';
import { type Delivery, type Run, XML_PROPERTIES } from '@resultdoc/core/internal';
import { fromTop } from './kept-folders.js';

export interface PrincipalSettings {
  /** Whether the user has chosen its name, and not only a folder. */
  isNamed: boolean;
  /** Whether a file that is no longer a result will be removed anyway. */
  prunes: boolean;
  /** If so, a delivery does not know which URIs it has had. */
  handlesRepeats: boolean;
}

interface Origin extends Pick<BranchResult, 'source' | 'record'> {
  baseUri: string | undefined;
  depth?: number | undefined;
}

type Made = Pick<BranchResult, 'principal'> & ({ href: string } | { uri: string });

const isOnDisk = (uri: string): boolean => [uri, `${uri}.gz`].some((each) => fs.existsSync(new URL(each)));

export class EmptyPrincipals {
  readonly #settings: PrincipalSettings;
  readonly #stale = new Map<string, Origin>();
  readonly #made = new Set<string>();
  /** All the records of an input may have the same name for their principal result. It is looked for once. */
  #lastSought: string | undefined;

  constructor(settings: PrincipalSettings) {
    this.#settings = settings;
  }

  /** To be told of all that a transformation has made. */
  note(origin: Origin, documents: readonly Made[]): void {
    const { isNamed, prunes, handlesRepeats } = this.#settings;
    const { baseUri } = origin;
    if (baseUri === undefined || baseUri.endsWith('/')) return;
    for (const each of handlesRepeats ? documents : [])
      this.#made.add('href' in each ? resolveHref(each.href, new URL(baseUri)).href : each.uri);
    const isWanted = isNamed ? !documents.some(({ principal }) => principal) : documents.length === 0 && !prunes;
    if (!isWanted || baseUri === this.#lastSought || this.#stale.has(baseUri)) return;
    this.#lastSought = baseUri;
    const mayExist = baseUri.startsWith('file:') ? isOnDisk(baseUri) : isNamed && /^(?:s3|https?):/.test(baseUri);
    if (mayExist) this.#stale.set(baseUri, origin);
  }

  /** To be called after the last input, as any of them may give a result of that name. */
  async deliver(delivery: Delivery, run: Run): Promise<void> {
    await delivery.drain();
    for (const [uri, { source, record, depth = 0 }] of this.#stale) {
      const baseUri = new URL(uri);
      if (run.stopped || this.#made.has(uri) || delivery.hasClaimed(uri) || run.hasRead(baseUri)) continue;
      const properties = { ...XML_PROPERTIES, method: 'text', mediaType: mediaTypeOf(uri) };
      const content = createDocument({ text: '' });
      await delivery.deliver([
        fromTop({ href: '', baseUri, properties, principal: true, source, record, content }, depth),
      ]);
    }
  }
}
