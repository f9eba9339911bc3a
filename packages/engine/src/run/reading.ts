import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { displayName, pathsOf } from '@resultdoc/disk';
import { decodeAll, FORBIDDEN, parseJson, resolveReference, type Site, storedAt } from '@resultdoc/xml';
import { insideEngine } from '../errors/inside-engine.js';
import type { Author } from '../rewrite/written-names.js';
import type { EngineDocument, Item } from '../saxon-types.js';
import { collectConstants } from '../sef/contents.js';
import type { Shared } from './shared.js';
import { elementsById } from './trees/ids.js';
import type { ReadListener } from './trees/lookups.js';

export function uriOf(href: string, base: string, code = 'FODC0005', site?: Site): URL {
  const from = new URL(base || 'file:///');
  const uri = site ? site.resolve(href.trim(), from) : resolveReference(href.trim(), from);
  if (uri && !/%(?![\da-f]{2})/i.test(uri.pathname)) return uri;
  throw new ResultDocError(code, `"${href}" is not a URI`);
}

/** What one transformation may read. */
export interface ReadRights {
  /** The folders of its input and its output, and for a stylesheet of fn:transform those of its callers. */
  folders(): string[];
  /** Whether the parameters are the user's. The parameters of fn:transform may come from an input. */
  trustsParameters: boolean;
  /** Set while the XPath of a parameter is evaluated. That is the user's own, and no part of the stylesheet. */
  isOfParameter?: boolean;
  hasInput: boolean;
  /** Whether its source is the result of another stylesheet, which has the URI of a file that it is going to replace. */
  isOfResult: boolean;
  refuse(error: ResultDocError): never;
}

interface LookupOptions {
  mayBeMissing?: boolean;
  /** See `Lookups.get`. */
  space?: string;
}

const PLACES = 'the folders of the stylesheet, the input and the output';

/** What one transformation reads, beside its source. */
export class Reading {
  readonly listener: ReadListener;
  /** The collections that have been read, by URI, so that each call gives the same nodes. */
  readonly collections = new Map<string, { items: Item[]; permitted: Set<Author | undefined> }>();
  readonly #shared: Shared;
  readonly #source: EngineDocument | undefined;
  readonly #rights: ReadRights;
  #folders: { folders: string[]; key: string } | undefined;
  readonly #noted = new Set<string>();
  /** The documents that the stylesheet asked for as file:///x. */
  readonly #spelledInFull = new Set<string>();
  #latestText: URL | undefined;

  /** `source` is left out if it is not the whole of its file. */
  constructor(shared: Shared, listener: ReadListener, source: EngineDocument | undefined, rights: ReadRights) {
    this.#shared = shared;
    this.#rights = rights;
    this.listener = listener;
    this.#source = source;
  }

  /** For a stylesheet that this one runs with fn:transform. */
  nested(shared: Shared): Reading {
    const rights = { ...this.#rights, folders: () => this.#allFolders().folders, trustsParameters: false };
    return new Reading(shared, this.listener, undefined, rights);
  }

  /** Every read of a file that a stylesheet names passes here. `author` is undefined for a name that it has computed. */
  permit(wanted: URL, author: Author | undefined): void {
    const { reader, refusals } = this.#shared;
    const isTrusted = author === 'module' || (author === 'parameter' && this.#rights.trustsParameters);
    if ((isTrusted && !reader.site) || this.#rights.isOfParameter) return;
    const { folders, key } = this.#allFolders();
    const refusal = refusals.get(`${key} ${wanted.href}`, () => {
      if (reader.locate(wanted) !== wanted) return '';
      const [file] = pathsOf(storedAt(wanted));
      if (!file) return reader.site ? 'only local files are read. Map it to one with `catalogs`' : '';
      return reader.policy.explainRefusal(file, folders, reader.site ? 'the site' : PLACES) ?? '';
    });
    if (refusal === '' || reader.supplied(wanted) !== undefined) return;
    const reason = `Cannot read ${displayName(wanted)}, whose name could come from an input: ${refusal}`;
    this.#rights.refuse(new ResultDocError('RDIN0004', reason));
  }

  /** For code that reads without asking `permit`. */
  permitUnseen(why: string): void {
    if (!this.#rights.hasInput || this.#shared.reader.policy.allowsAll) return;
    const advice = "If the inputs can be trusted, add `allowDirectories: ['/']`";
    this.#rights.refuse(
      new ResultDocError('RDIN0004', `An input could choose any file to be read, as ${why}. ${advice}`),
    );
  }

  /** A compiled file of an earlier release, or of another program, does not say which names are written in it. */
  authorOf(href: string, given: Author | undefined): Author | undefined {
    return (
      given ?? (!this.#shared.job.compiled.metadata?.parameterDefaults && this.isConstant(href) ? 'module' : undefined)
    );
  }

  isConstant(text: string): boolean {
    return collectConstants(this.#shared.sef).has(text) && /[^./\\]/.test(text);
  }

  #allFolders(): { folders: string[]; key: string } {
    if (!this.#folders) {
      const folders = [...this.#shared.folders(), ...(this.#shared.reader.site ? [] : this.#rights.folders())];
      this.#folders = { folders, key: folders.join('\0') };
    }
    return this.#folders;
  }

  /** See `Lookups.get`. xsl:strip-space does not apply to the value of a parameter. */
  lookUp(uri: URL, owner = '', space?: string): EngineDocument {
    const keepsSpace = this.#rights.isOfParameter && this.#shared.strip;
    return this.#shared.lookups.get(uri, this.listener, owner, space ?? (keepsSpace ? '[]' : undefined));
  }

  #document(uri: URL, isSource: boolean, { mayBeMissing, space }: LookupOptions): EngineDocument | null {
    try {
      return isSource && this.#source && space === undefined ? this.#source : this.lookUp(uri, '', space);
    } catch (error) {
      // An error that has a line is about something that the document refers to.
      if (!mayBeMissing || !(error instanceof ResultDocError) || error.missing === undefined || error.line) throw error;
      this.listener.onWarning(`document() gives nothing, as in xsltproc. ${error.reason}`);
      return null;
    }
  }

  /** What doc() gives: a document, or the element that a fragment names. */
  node(href: string, base: string, author?: Author, options: LookupOptions = {}): Item | null {
    const uri = insideEngine(() => {
      if (base || URL.canParse(href)) return uriOf(href, base, undefined, this.#shared.reader.site);
      throw new ResultDocError('XTDE1162', `"${href}" is relative, and comes from a node that has no base URI`);
    });
    const id = uri.hash.slice(1);
    uri.hash = '';
    // The source of a further stylesheet is a result. Only its own URI, and no relative name, stands for that.
    const isOwnUri = uri.href === this.#source?._saxonDocUri;
    const isSource = isOwnUri && (!this.#rights.isOfResult || (!author && /^(?:[a-z]+:|#|$)/i.test(href)));
    if (!isSource) this.permit(uri, this.authorOf(href, author));
    if (href.startsWith('file:///')) this.#spelledInFull.add(uri.href);
    const document = insideEngine(() => this.#document(uri, isSource, options), 'FODC0002');
    return document && id ? (elementsById(document).get(id) ?? null) : document;
  }

  /** Where the engine should read a text from. */
  textLocation(href: string, base: string, author?: Author): string {
    if (!URL.canParse(href, base || undefined)) return href;
    const wanted = this.#shared.reader.site?.resolve(href, new URL(base || href)) ?? new URL(href, base || undefined);
    const uri = this.#shared.reader.locate(wanted);
    this.permit(wanted, this.authorOf(href, author));
    this.note(uri);
    this.#latestText = uri;
    // The engine has its own way to resolve a name, and the base URI that it was compiled with.
    return uri.protocol === 'file:' || uri !== wanted ? uri.href : href;
  }

  /** A text that the engine cannot read: one that the program supplies, or a part of a zip. Undefined for any other. */
  ownText(href: string, base: string, encoding: string | undefined, author?: Author): string | undefined {
    const { reader } = this.#shared;
    const wanted = reader.resolve(href, new URL(URL.canParse(base) ? base : 'file:///'));
    const uri = wanted && reader.locate(wanted);
    const supplied = uri && insideEngine(() => reader.supplied(uri), 'FOUT1170');
    if (!uri || (supplied === undefined && uri.protocol !== 'jar:')) return undefined;
    if (uri.hash) throw new ResultDocError('FOUT1170', `A text cannot be read from a URI with a fragment: ${uri.href}`);
    if (supplied === undefined) {
      this.permit(wanted, this.authorOf(href, author));
      this.note(storedAt(uri));
    }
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
