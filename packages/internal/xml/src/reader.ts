import { fileURLToPath, pathToFileURL } from 'node:url';
import { oneOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import QuickLRU from 'quick-lru';
import { checkSize, wholeBytes } from './bytes.js';
import { Catalogs } from './catalogs/catalogs.js';
import { NO_TRACKER, type Tracker } from './dependencies/tracker.js';
import { parseDoctype } from './doctype.js';
import type { Dtd } from './dtd.js';
import type { XmlHandler } from './events.js';
import { Fault } from './fault.js';
import { ExpansionBudget, type Limits, resolveLimits } from './limits.js';
import { loadDtd } from './load-dtd.js';
import { Parser, type ParserContext } from './parser.js';
import { ReadPolicy } from './read-policy.js';
import type { BadCharacters } from './repairs.js';
import { decodeAll, folderOfFile, type Loaded, type Origin, type Resource, Resources } from './resources.js';
import { Site } from './site.js';
import { isLocal, onlyLocalFiles, resolveReference, storedAt, toUri } from './uris.js';
import { IncludeFilter } from './xinclude/include-filter.js';

/** Plain data, so that it can go to another thread. Paths are absolute. A catalog may be a URI instead. */
export interface ReadSettings {
  catalogs?: readonly string[] | undefined;
  allowDirectories?: readonly string[] | undefined;
  xinclude?: boolean | undefined;
  badCharacters?: BadCharacters | undefined;
  ignoreDtd?: boolean | undefined;
  limits?: Partial<Limits> | undefined;
  /** The folder of a site whose pages choose their stylesheets. Those may then read no more than a browser would let them. */
  site?: string | undefined;
}

export interface XmlSource {
  name: string;
  uri?: URL | undefined;
  /** A stylesheet or a schema: it may pull in any local file. */
  trusted?: boolean | undefined;
  keepIgnorableSpace?: boolean | undefined;
  /** Our own text, or a catalog: its DOCTYPE and its includes are left alone. */
  standalone?: boolean | undefined;
  /** For a file in an archive: the file names of the DTDs there, which cannot be read. */
  packedDtds?: readonly string[] | undefined;
  /** Documents follow one another in it. */
  multiDocument?: boolean | undefined;
  /** Told of each further file that it pulls in. */
  onRead?: ((uri: URL) => void) | undefined;
  onWarning?: ((text: string) => void) | undefined;
}

export type Supplied = Uint8Array | string;

/** What the program has for a URI. It is asked only for what a stylesheet names, and never for what a document pulls in. */
export type Supply = (uri: URL) => Supplied | undefined;

const CACHED_DTDS = 32;

/** The one way in for XML. A reader serves a run, and parses each DTD of it once. */
export class XmlReader {
  readonly limits: Limits;
  readonly xinclude: boolean;
  readonly policy: ReadPolicy;
  readonly site: Site | undefined;
  /** Whoever reads a file beside this reader tells it too. */
  readonly tracker: Tracker;
  readonly #supply: Supply | undefined;
  readonly #badCharacters: BadCharacters | undefined;
  readonly #ignoresDtd: boolean;
  readonly #catalogs: Catalogs;
  readonly #resources: Resources;
  readonly #dtds = new QuickLRU<string, { dtd: Dtd; reads: URL[]; noteAgain: () => void }>({ maxSize: CACHED_DTDS });
  readonly #workingFolder = process.cwd();

  constructor(settings: ReadSettings = {}, tracker: Tracker = NO_TRACKER, supply?: Supply) {
    this.#supply = supply;
    this.tracker = tracker;
    this.limits = resolveLimits(settings.limits);
    this.xinclude = settings.xinclude ?? false;
    this.#badCharacters = settings.badCharacters && oneOf('badCharacters', settings.badCharacters, ['drop', 'replace']);
    this.#ignoresDtd = settings.ignoreDtd ?? false;
    this.#catalogs = new Catalogs((settings.catalogs ?? []).map(toUri), (uri, handler) => {
      tracker.forAll(() => tracker.noteFile(storedAt(uri)));
      this.read({ name: displayName(uri), uri, standalone: true }, handler);
    });
    this.policy = new ReadPolicy(settings.allowDirectories ?? []);
    this.site = settings.site === undefined ? undefined : new Site(settings.site);
    this.#resources = new Resources(this.#catalogs, this, tracker);
  }

  resolve(reference: string, base: URL): URL | undefined {
    return this.site ? this.site.resolve(reference, base) : resolveReference(reference, base);
  }

  /** Where the catalogs say that a URI is, or else the URI itself. */
  locate(uri: URL): URL {
    const path = uri.protocol === 'file:' && !uri.host ? (this.site?.pathOf(uri) ?? uri.pathname) : undefined;
    return this.#catalogs.resolveUri(uri, path) ?? uri;
  }

  /** The same, for a stylesheet that `from` names. If that is a file of a site, the stylesheet must be one too, or come from a catalog. */
  locateModule(wanted: URL, from: URL): URL {
    const uri = this.locate(wanted);
    if (uri !== wanted || this.site?.pathOf(from) === undefined) return uri;
    if (uri.protocol !== 'file:' || uri.host) throw onlyLocalFiles(uri.href);
    const refusal = this.policy.explainRefusal(fileURLToPath(uri), [this.site.folder], 'the site');
    if (refusal) throw new ResultDocError('RDIN0004', `Cannot run ${displayName(uri)}: ${refusal}`);
    return uri;
  }

  /** A build cannot know what the program would say another time, even of a URI that it has nothing for now. */
  supplied(uri: URL): Supplied | undefined {
    if (!this.#supply) return undefined;
    this.tracker.note(['unseen', 'the stylesheet looks things up through read()']);
    const content = this.#supply(uri);
    if (content !== undefined) checkSize(content.length, displayName(uri), this.limits);
    return content;
  }

  /** The whole of a local file, or of a part of a zip. The tracker is told. */
  contentOf(uri: URL): Uint8Array {
    const name = displayName(uri);
    this.tracker.noteFile(storedAt(uri));
    if (uri.protocol !== 'jar:' && !isLocal(uri)) throw onlyLocalFiles(name);
    return wholeBytes(uri, name, this.limits);
  }

  /** Reads a whole document: the data given, or else the file at the source's URI. */
  read(source: XmlSource, handler: XmlHandler, data?: Uint8Array | string): Parser {
    const whole = typeof data === 'string' ? data : wholeBytes(data ?? (source.uri as URL), source.name, this.limits);
    const parser = this.parser(source, handler, whole);
    parser.end(whole);
    return parser;
  }

  /** `whole` is all that the parser will be given, if that is known. An include may point into it. */
  parser(source: XmlSource, handler: XmlHandler, whole?: Uint8Array | string): Parser {
    const { name, uri, trusted = false } = source;
    const siteFolder = uri && this.site?.pathOf(uri) ? this.site.folder : undefined;
    const origin = {
      base: uri ?? pathToFileURL(`${this.#workingFolder}/`),
      folder: source.standalone ? undefined : (siteFolder ?? folderOfFile(uri)),
      trusted: trusted && !siteFolder,
    };
    const budget = new ExpansionBudget(this.limits);
    const context = this.#createContext(source, origin, budget, false);
    if (!this.xinclude || source.standalone) return new Parser(name, handler, context);

    const loadItself = (): Loaded => {
      const data = whole ?? (uri && isLocal(uri) ? wholeBytes(uri, name, this.limits) : undefined);
      if (data === undefined) throw new Fault('An include cannot point into a document that is read from a stream');
      return { uri: origin.base, name, origin, text: typeof data === 'string' ? data : decodeAll(data, name) };
    };
    const parse = (loaded: Loaded, out: XmlHandler): void => {
      const inner = this.#createContext(
        { ...source, name: loaded.name, multiDocument: false },
        loaded.origin,
        budget,
        true,
      );
      new Parser(loaded.name, out, inner).end(loaded.text);
    };
    const filter = new IncludeFilter(handler, {
      origin,
      budget,
      chain: [],
      load: context.loadEntity,
      loadItself,
      parse,
      charactersOf: (loaded) => parser.charactersOf(loaded.name, loaded.text),
      warn: (text) => source.onWarning?.(`${name}: ${text}`),
    });
    const parser: Parser = new Parser(name, filter, context);
    return parser;
  }

  #createContext(source: XmlSource, origin: Origin, budget: ExpansionBudget, isIncluded: boolean): ParserContext {
    return {
      limits: this.limits,
      budget,
      isIncluded,
      keepIgnorableSpace: source.keepIgnorableSpace ?? false,
      multiDocument: source.multiDocument ?? false,
      badCharacters: source.trusted || source.standalone ? undefined : this.#badCharacters,
      ignoresDtd: this.#ignoresDtd && !source.trusted && !source.standalone,
      onWarning: source.onWarning,
      loadEntity: (resource: Resource, encoding?: string): Loaded => {
        const loaded = this.#resources.load(resource, encoding);
        source.onRead?.(storedAt(loaded.uri));
        return loaded;
      },
      loadDtd: (doctype, line) => (source.standalone ? undefined : this.#dtd(doctype, line, source, origin)),
    };
  }

  #dtd(text: string, line: number, source: XmlSource, origin: Origin): Dtd | undefined {
    const doctype = parseDoctype(text);
    if (!doctype.external && !doctype.subset) return undefined;
    const key = JSON.stringify([origin.base.href.replace(/[^/]*$/, ''), origin.folder, origin.trusted, text]);
    let cached = this.#dtds.get(key);
    if (!cached) {
      const reads: URL[] = [];
      const load = (resource: Resource): Loaded => {
        const loaded = this.#resources.load(resource);
        reads.push(storedAt(loaded.uri));
        return loaded;
      };
      const place = { name: source.name, line, origin };
      const [dtd, noteAgain] = this.tracker.remember(() => loadDtd(doctype, place, load, this.limits));
      cached = { dtd, reads, noteAgain };
      this.#dtds.set(key, cached);
    }
    cached.noteAgain();
    const packed =
      cached.dtd.unloaded.length > 0 &&
      source.packedDtds?.find((name) => `/${doctype.external?.systemId}`.endsWith(`/${name}`));
    if (packed) {
      const advice = 'Unpack it, map the DTD with `catalogs`, or do without it with `ignoreDtd`';
      throw new Fault(`The DTD ${packed} cannot be read inside the archive. ${advice}`, 'RDIN0004');
    }
    for (const uri of cached.reads) source.onRead?.(uri);
    for (const why of cached.dtd.unloaded) source.onWarning?.(`${source.name} is read without all of its DTD. ${why}`);
    return cached.dtd;
  }
}

let plain: XmlReader | undefined;

/** Reads XML text that resultdoc wrote itself, or has checked already. */
export function readOwnText(text: string, handler: XmlHandler): void {
  const unlimited = Number.MAX_SAFE_INTEGER;
  plain ??= new XmlReader({ limits: { depth: unlimited, documentBytes: unlimited, namespaces: unlimited } });
  plain.read({ name: 'a result', standalone: true }, handler, text);
}
