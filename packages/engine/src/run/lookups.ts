import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { displayName, globToRegExp } from '@resultdoc/core/internal';
import { unreadable, wholeBytes, type XmlReader } from '@resultdoc/xml';
import type { SourceFacts } from '../compiled.js';
import type { EngineDocument } from '../saxon-types.js';
import type { StripRule } from '../sef.js';
import { buildDocument } from './documents.js';
import { refresh, shareIndexes } from './kept-documents.js';

/** Is told what a transformation reads, and what is doubtful about it. */
export interface ReadListener {
  onRead(uri: URL): void;
  onWarning(text: string): void;
}

interface Entry {
  document: EngineDocument;
  bytes: number;
}

/** Of XML, which takes some twenty times as much as a tree. */
const KEPT_BYTES = 32 << 20;

/** The documents that a stylesheet looks up, kept from one input or record to the next. */
export class Lookups {
  readonly #reader: XmlReader;
  readonly #strip: StripRule | undefined;
  readonly #modules: ReadonlySet<string>;
  readonly #entries = new Map<string, Entry>();
  readonly #sharesIndexes: boolean;
  /** Those that the current transformation has looked up, and those of parameters, which every one has. */
  readonly #used = new Set<EngineDocument>();
  readonly #params = new Set<EngineDocument>();
  #bytes = 0;

  constructor(reader: XmlReader, strip: StripRule | undefined, facts: SourceFacts | undefined) {
    this.#reader = reader;
    this.#strip = strip;
    this.#modules = new Set(facts?.modules);
    this.#sharesIndexes = facts?.constantKeys ?? false;
  }

  /** Between transformations. Past the budget, forgets what the last one did not use. */
  nextUnit(): void {
    for (const document of [...this.#used, ...this.#params]) refresh(document, this.#sharesIndexes);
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
    return document;
  }

  clear(): void {
    this.#params.clear();
    this.#entries.clear();
    this.#bytes = 0;
  }

  get(wanted: URL, listener: ReadListener): EngineDocument {
    let entry = this.#entries.get(wanted.href);
    if (!entry) {
      const uri = this.#reader.locate(wanted);
      const name = displayName(uri);
      if (uri.protocol !== 'file:' || (uri.host && process.platform !== 'win32')) {
        throw new ResultDocError(
          'RDIN0004',
          `Cannot read ${name}: only local files are read. Map it to one with --catalog`,
        );
      }
      const bytes = wholeBytes(uri, name, this.#reader.limits);
      const source = { name, uri, trusted: this.#modules.has(uri.href), ...listener };
      listener.onRead(uri);
      entry = { document: buildDocument(this.#reader, source, bytes, this.#strip), bytes: bytes.length + 1024 };
      if (this.#sharesIndexes) shareIndexes(entry.document);
      this.#entries.set(wanted.href, entry);
      this.#bytes += entry.bytes;
    }
    this.#used.add(entry.document);
    return entry.document;
  }
}

/** The files of a collection, named as for Saxon for Java: FOLDER?select=*.xml;recurse=yes */
export function collectionFiles(uri: URL): URL[] {
  const query = new URLSearchParams(uri.search.replaceAll(';', '&').replaceAll('+', '%2B'));
  const select = globToRegExp(
    (query.get('select') ?? '*.xml').replace(/[(|)]/g, (sign) => ({ '(': '{', ')': '}' })[sign] ?? ','),
  );
  try {
    const folder = fileURLToPath(uri);
    const names = fs.readdirSync(folder, { recursive: query.get('recurse') === 'yes' }) as string[];
    const files = names
      .filter((name) => select.test(path.basename(name)))
      .sort()
      .map((name) => path.join(folder, name));
    return files.filter((file) => fs.statSync(file).isFile()).map((file) => pathToFileURL(file));
  } catch (error) {
    throw unreadable(`the collection ${uri.href}`, error);
  }
}
