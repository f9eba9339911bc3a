import { displayName } from '@resultdoc/disk';
import { storedAt, type XmlReader } from '@resultdoc/xml';
import { type Compiled, textOfModule } from '../../compiled.js';
import type { Job } from '../../job.js';
import { shareIndexes } from '../../optimizations/shared-keys/indexes.js';
import type { CopyingMode } from '../../optimizations/subtrees/marker.js';
import type { EngineDocument } from '../../saxon-types.js';
import { type StripRule, stripRuleOf } from '../../sef/declarations.js';
import { buildDocument, STRIP_ALL } from './documents.js';
import { rank, refresh } from './kept-documents.js';

/** Is told what a transformation reads, and gets the warnings about it. */
export interface ReadListener {
  onRead(uri: URL): void;
  onWarning(text: string): void;
}

interface Entry {
  document: EngineDocument;
  bytes: number;
  noteAgain: () => void;
}

/** The most XML to keep, in bytes. As a tree, it takes about twenty times as much memory. */
const KEPT_BYTES = 32 << 20;

/** The documents that a stylesheet looks up, kept from one input or record to the next. */
export class Lookups {
  readonly #reader: XmlReader;
  readonly #compiled: Compiled;
  readonly #strip: StripRule | undefined;
  readonly #modes: readonly CopyingMode[];
  readonly #modules: ReadonlySet<string>;
  readonly #entries = new Map<string, Entry>();
  readonly #sharesIndexes: boolean;
  readonly #keepsIgnorableSpace: boolean;
  /**
   * The documents that the current transformation has looked up, and the documents of parameters, which every
   * transformation has.
   */
  readonly #used = new Set<EngineDocument>();
  readonly #params = new Set<EngineDocument>();
  #bytes = 0;

  constructor(
    reader: XmlReader,
    strip: StripRule | undefined,
    { compiled, keepIgnorableSpace }: Job,
    modes: readonly CopyingMode[],
  ) {
    const { metadata, contents } = compiled;
    this.#compiled = compiled;
    this.#modes = modes;
    this.#keepsIgnorableSpace = keepIgnorableSpace === true;
    this.#reader = reader;
    this.#strip = strip;
    this.#modules = new Set(metadata?.modules);
    // Another stylesheet, which fn:transform may hand a document to, would take our indexes for its own.
    this.#sharesIndexes = metadata?.sharesKeyIndexes === true && !contents.functions.includes('transform');
  }

  /** Between transformations. Past the budget, forgets what the last one did not use. */
  nextTask(): void {
    if (this.#entries.size === 0 && this.#params.size === 0) return;
    for (const document of [...this.#used, ...this.#params]) refresh(document, this.#sharesIndexes);
    for (const document of this.#params) rank(document);
    for (const [uri, { document, bytes }] of this.#bytes > KEPT_BYTES ? this.#entries : []) {
      if (this.#used.has(document) || this.#bytes <= KEPT_BYTES) continue;
      this.#entries.delete(uri);
      this.#bytes -= bytes;
    }
    this.#used.clear();
  }

  /** Takes care of a document that is the value of a parameter. */
  adopt(document: EngineDocument): EngineDocument {
    if (this.#sharesIndexes) shareIndexes(document);
    this.#params.add(document);
    return rank(document);
  }

  /** Each `owner`, such as a collection, has a tree of its own for a URI. `space` is JSON for other `SpaceRule`s than the stylesheet's. */
  get(wanted: URL, listener: ReadListener, owner = '', space?: string): EngineDocument {
    const key = owner + (space ?? '') + wanted.href;
    let entry = this.#entries.get(key);
    if (!entry) {
      const isUsual = space === undefined || this.#strip === STRIP_ALL;
      entry = this.#read(wanted, listener, isUsual ? this.#strip : stripRuleOf(JSON.parse(space)));
      if (this.#sharesIndexes) shareIndexes(entry.document);
      this.#entries.set(key, entry);
      this.#bytes += entry.bytes;
    }
    entry.noteAgain();
    this.#used.add(entry.document);
    return rank(entry.document);
  }

  #read(wanted: URL, listener: ReadListener, strip: StripRule | undefined): Entry {
    const uri = this.#reader.locate(wanted);
    const name = displayName(uri);
    const [tree, noteAgain] = this.#reader.tracker.remember(() => {
      const given = textOfModule(this.#compiled, uri.href) ?? this.#reader.supplied(uri);
      const bytes = given ?? this.#reader.contentOf(uri);
      const source = {
        name,
        uri,
        trusted: this.#modules.has(uri.href),
        keepIgnorableSpace: this.#keepsIgnorableSpace,
        ...listener,
      };
      if (given === undefined) listener.onRead(storedAt(uri));
      return { document: buildDocument(this.#reader, source, bytes, strip, this.#modes), bytes: bytes.length + 1024 };
    });
    return { ...tree, noteAgain };
  }
}
