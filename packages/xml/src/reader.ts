import { pathToFileURL } from 'node:url';
import { oneOf } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import { wholeBytes } from './bytes.js';
import { Catalogs } from './catalogs.js';
import { parseDoctype } from './doctype.js';
import type { Dtd } from './dtd.js';
import type { XmlHandler } from './events.js';
import { ExpansionBudget, type Limits, limitsOf } from './limits.js';
import { loadDtd } from './load-dtd.js';
import { Parser, type ParserContext } from './parser.js';
import type { BadCharacters } from './repairs.js';
import { folderOfFile, type Loaded, type Origin, type Resource, Resources } from './resources.js';
import { NO_TRACKER, type Tracker } from './tracker.js';
import { IncludeFilter } from './xinclude.js';

/** Plain data, so that it can go to another thread. Paths are absolute. */
export interface ReadSettings {
  catalogs?: readonly string[] | undefined;
  allowDirectories?: readonly string[] | undefined;
  xinclude?: boolean | undefined;
  badCharacters?: BadCharacters | undefined;
  limits?: Partial<Limits> | undefined;
}

export interface XmlSource {
  name: string;
  uri?: URL | undefined;
  /** A stylesheet or a schema: it may pull in any local file. */
  trusted?: boolean | undefined;
  keepIgnorableSpace?: boolean | undefined;
  /** Our own text, or a catalog: its DOCTYPE and its includes are left alone. */
  standalone?: boolean | undefined;
  /** Documents follow one another in it. */
  multiDocument?: boolean | undefined;
  /** Told of each further file that it pulls in. */
  onRead?: ((uri: URL) => void) | undefined;
  onWarning?: ((text: string) => void) | undefined;
}

const CACHED_DTDS = 32;

/** The one way in for XML. A reader serves a run, and parses each DTD of it once. */
export class XmlReader {
  readonly limits: Limits;
  readonly xinclude: boolean;
  /** Whoever reads a file beside this reader tells it too. */
  readonly tracker: Tracker;
  readonly #badCharacters: BadCharacters | undefined;
  readonly #catalogs: Catalogs;
  readonly #resources: Resources;
  readonly #dtds = new Map<string, { dtd: Dtd; reads: URL[]; noteAgain: () => void }>();
  readonly #workingFolder = pathToFileURL(`${process.cwd()}/`);

  constructor(settings: ReadSettings = {}, tracker: Tracker = NO_TRACKER) {
    this.tracker = tracker;
    this.limits = limitsOf(settings.limits);
    this.xinclude = settings.xinclude ?? false;
    this.#badCharacters = settings.badCharacters && oneOf('badCharacters', settings.badCharacters, ['drop', 'replace']);
    this.#catalogs = new Catalogs(
      (settings.catalogs ?? []).map((file) => pathToFileURL(file)),
      (uri, handler) => {
        tracker.forAll(() => tracker.noteFile(uri));
        this.read({ name: displayName(uri), uri, standalone: true }, handler);
      },
    );
    this.#resources = new Resources(this.#catalogs, settings.allowDirectories ?? [], this.limits, tracker);
  }

  /** Where the catalogs say that a URI is, or else the URI itself. */
  locate(uri: URL): URL {
    return this.#catalogs.resolve(uri.href) ?? uri;
  }

  /** Reads a whole document: the data given, or else the file at the source's URI. */
  read(source: XmlSource, handler: XmlHandler, data?: Uint8Array | string): Parser {
    const parser = this.parser(source, handler);
    parser.end(typeof data === 'string' ? data : wholeBytes(data ?? (source.uri as URL), source.name, this.limits));
    return parser;
  }

  parser(source: XmlSource, handler: XmlHandler): Parser {
    const { uri, trusted = false } = source;
    const origin = {
      base: uri ?? this.#workingFolder,
      folder: source.standalone ? undefined : folderOfFile(uri),
      trusted,
    };
    return this.#parser(source, handler, origin, new ExpansionBudget(this.limits), []);
  }

  #parser(
    source: XmlSource,
    handler: XmlHandler,
    origin: Origin,
    budget: ExpansionBudget,
    chain: readonly string[],
  ): Parser {
    const load = (resource: Resource, encoding?: string): Loaded => {
      const loaded = this.#resources.load(resource, encoding);
      source.onRead?.(loaded.uri);
      return loaded;
    };
    const context: ParserContext = {
      limits: this.limits,
      budget,
      keepIgnorableSpace: source.keepIgnorableSpace ?? false,
      multiDocument: source.multiDocument ?? false,
      badCharacters: source.trusted || source.standalone ? undefined : this.#badCharacters,
      onWarning: source.onWarning,
      loadEntity: load,
      loadDtd: (doctype, line) => (source.standalone ? undefined : this.#dtd(doctype, line, source, origin)),
    };
    if (!this.xinclude || source.standalone) return new Parser(source.name, handler, context);
    const parse = (loaded: Loaded, out: XmlHandler, links: readonly string[]): void =>
      this.#parser({ ...source, name: loaded.name, multiDocument: false }, out, loaded.origin, budget, links).end(
        loaded.text,
      );
    return new Parser(source.name, new IncludeFilter(handler, { origin, budget, chain, load, parse }), context);
  }

  #dtd(text: string, line: number, source: XmlSource, origin: Origin): Dtd | undefined {
    const doctype = parseDoctype(text);
    if (!doctype.external && !doctype.subset) return undefined;
    const key = JSON.stringify([origin.base.href.replace(/[^/]*$/, ''), origin.folder, origin.trusted, text]);
    let cached = this.#dtds.get(key);
    if (!cached) {
      const reads: URL[] = [];
      const [dtd, noteAgain] = this.tracker.remember(() =>
        loadDtd(doctype, { name: source.name, line, origin }, (resource) => {
          const loaded = this.#resources.load(resource);
          reads.push(loaded.uri);
          return loaded;
        }),
      );
      cached = { dtd, reads, noteAgain };
      if (this.#dtds.size >= CACHED_DTDS) this.#dtds.clear();
      this.#dtds.set(key, cached);
    }
    cached.noteAgain();
    for (const uri of cached.reads) source.onRead?.(uri);
    for (const why of cached.dtd.unloaded) source.onWarning?.(`${source.name} is read without all of its DTD. ${why}`);
    return cached.dtd;
  }
}

let plain: XmlReader | undefined;

/** Reads XML text that resultdoc wrote itself, or has checked already. */
export function readOwnText(text: string, handler: XmlHandler): void {
  const unlimited = Number.MAX_SAFE_INTEGER;
  plain ??= new XmlReader({ limits: { depth: unlimited, documentBytes: unlimited } });
  plain.read({ name: 'a result', standalone: true }, handler, text);
}
