import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { decodeAll, FORBIDDEN, parseJson, resolveReference, storedAt } from '@resultdoc/xml';
import { insideEngine } from '../errors/inside-engine.js';
import { evaluate } from '../saxon.js';
import type { EngineDocument, Item } from '../saxon-types.js';
import type { Shared } from './shared.js';
import { factsOf } from './trees/documents.js';
import type { ReadListener } from './trees/lookups.js';

export function uriOf(href: string, base: string, code = 'FODC0005'): URL {
  const uri = resolveReference(href.trim(), new URL(base || 'file:///'));
  if (uri && !/%(?![\da-f]{2})/i.test(uri.pathname)) return uri;
  throw new ResultDocError(code, `"${href}" is not a URI`);
}

/** What one transformation reads, beside its source. */
export class Reading {
  readonly listener: ReadListener;
  /** The collections that have been read, by URI, so that each call gives the same nodes. */
  readonly collections = new Map<string, Item[]>();
  readonly #shared: Shared;
  readonly #source: EngineDocument | undefined;
  readonly #noted = new Set<string>();
  /** The documents that the stylesheet asked for as file:///x. */
  readonly #spelledInFull = new Set<string>();
  #latestText: URL | undefined;

  /** `source` is left out if it is not the whole of its file. */
  constructor(shared: Shared, listener: ReadListener, source: EngineDocument | undefined) {
    this.#shared = shared;
    this.listener = listener;
    this.#source = source;
  }

  document(uri: URL): EngineDocument {
    return uri.href === this.#source?._saxonDocUri ? this.#source : this.#shared.lookups.get(uri, this.listener);
  }

  /** What doc() gives: a document, or the element that a fragment names. */
  node(href: string, base: string): Item | null {
    const uri = insideEngine(() => {
      if (base || URL.canParse(href)) return uriOf(href, base);
      throw new ResultDocError('XTDE1162', `"${href}" is relative, and comes from a node that has no base URI`);
    });
    const id = uri.hash.slice(1);
    uri.hash = '';
    if (href.startsWith('file:///')) this.#spelledInFull.add(uri.href);
    const document = insideEngine(() => this.document(uri), 'FODC0002');
    return id ? (factsOf(document)?.ids.get(id) ?? evaluate('id($id)', { id }, document)[0] ?? null) : document;
  }

  /** Where the engine should read a text from. */
  textLocation(href: string, base: string): string {
    if (!URL.canParse(href, base || undefined)) return href;
    const wanted = new URL(href, base || undefined);
    const uri = this.#shared.reader.locate(wanted);
    this.note(uri);
    this.#latestText = uri;
    // The engine resolves against the base URI that it was compiled with.
    return uri === wanted && !this.#shared.job.compiled.facts?.movedBases ? href : uri.href;
  }

  /** A text that the engine cannot read: one that the program supplies, or a part of a zip. Undefined for any other. */
  ownText(href: string, base: string, encoding: string | undefined): string | undefined {
    const { reader } = this.#shared;
    const wanted = resolveReference(href, new URL(URL.canParse(base) ? base : 'file:///'));
    const uri = wanted && reader.locate(wanted);
    const supplied = uri && insideEngine(() => reader.supplied(uri), 'FOUT1170');
    if (!uri || (supplied === undefined && uri.protocol !== 'jar:')) return undefined;
    if (uri.hash) throw new ResultDocError('FOUT1170', `A text cannot be read from a URI with a fragment: ${uri.href}`);
    if (supplied === undefined) this.note(storedAt(uri));
    const content = supplied ?? insideEngine(() => reader.contentOf(uri), 'FOUT1170');
    const decoded = (): string => (typeof content === 'string' ? content : decodeAll(content, uri.href, encoding));
    const text = insideEngine(decoded, 'FOUT1190').replace(/^\ufeff/, '');
    if (text.search(FORBIDDEN) < 0) return text;
    throw new ResultDocError('FOUT1190', `${uri.href} has a character that XML does not allow`);
  }

  /** The engine does not say where JSON is at fault. Throws an error that does, if the text that it read last is the cause. */
  checkLatestJson(): void {
    const uri = this.#latestText;
    if (uri?.protocol !== 'file:' || !fs.statSync(uri, { throwIfNoEntry: false })?.isFile()) return;
    const text = fs.readFileSync(uri, 'utf8').replace(/^\ufeff/, '');
    if (/\.json$/i.test(uri.pathname) || /^\s*[{[]/.test(text)) parseJson(text, displayName(uri));
  }

  /** To be called before a file is read. */
  note(uri: URL): void {
    this.#shared.reader.tracker.noteFile(uri);
    if (uri.protocol !== 'file:' || this.#noted.has(uri.href) || !fs.existsSync(uri)) return;
    this.#noted.add(uri.href);
    this.listener.onRead(uri);
  }

  /** Java writes file:/x, except for a document that was asked for in the longer form. */
  javaSpelling(uri: string): string {
    return this.#spelledInFull.has(uri) ? uri : uri.replace(/^file:\/\/\//, 'file:/');
  }
}
