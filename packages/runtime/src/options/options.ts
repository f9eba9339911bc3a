import type {
  AnyResolver,
  Awaitable,
  DocumentReport,
  Message,
  Progress,
  ResultDocError,
  RunOptions,
} from '@resultdoc/core';
import type { Inputs } from './inputs.js';
import type { Params } from './params.js';
import type { Stylesheet, StylesheetSource } from './stylesheet.js';

export interface Limits {
  /** The size of a document, or a record, that is read whole. Default: 500,000,000. */
  documentBytes?: number | undefined;
  /** How deep elements may nest. Default: 5,000. */
  depth?: number | undefined;
  /** Characters that entities and XInclude may add, beyond 20 for each one read. Default: 10,000,000. */
  entityExpansion?: number | undefined;
  /** The most attributes on one element, in a document that a stylesheet reads. Default: 2,000. */
  attributes?: number | undefined;
  /** Prefixes that are in scope at once. Default: 500. */
  namespaces?: number | undefined;
  /** What `envelope` may keep around a record. Default: 16,000,000. */
  envelopeBytes?: number | undefined;
}

/** How XML is read: inputs, stylesheet modules and the documents that they look up. */
export interface ReadOptions {
  /** OASIS catalog files. */
  catalogs?: ReadonlyArray<string | URL> | undefined;
  /** Folders, beside its own, that an input may pull DTDs, entities and includes from. */
  allowDirectories?: ReadonlyArray<string | URL> | undefined;
  xinclude?: boolean | undefined;
  /** Drops characters that XML forbids, or puts U+FFFD for them, and joins surrogates. Stylesheets are never repaired. */
  badCharacters?: 'drop' | 'replace' | undefined;
  /** Passes over the DOCTYPE of inputs and looked-up documents, even a broken one. Its entities are then undefined. */
  ignoreDtd?: boolean | undefined;
  limits?: Limits | undefined;
}

/** Gives what is at a URI, or nothing to have it read from a file as usual. If it throws, the run ends. */
export type Read = (uri: URL) => Awaitable<string | Uint8Array | undefined | null>;

/** The file of an xsl:package, with what Saxon's configuration can say about it. */
export interface PackageOptions {
  file: string | URL;
  /** The values of its static parameters. */
  params?: Params | undefined;
  /** These two take the place of what the file says. With a `name`, the file is read only if that package is used. */
  name?: string | undefined;
  version?: string | undefined;
  /** Of the versions that fit, the one of the highest priority is used, and then the highest version. */
  priority?: number | undefined;
}

export interface CompileOptions extends ReadOptions {
  /** Compiling needs only those that serve a namespace. A run needs them again. */
  functions?: Functions | undefined;
  /** Where xsl:use-package finds its packages. */
  packages?: ReadonlyArray<string | URL | PackageOptions> | undefined;
  /** Supplies the modules, documents and texts that the stylesheet names. It is never asked for what an input pulls in. */
  read?: Read | undefined;
  /** Stylesheet parameters. Those declared static are compiled in. */
  params?: Params | undefined;
  /** Writes file URIs as `file:/x`, as Saxon for Java does. It is compiled in. */
  javaDefaults?: boolean | undefined;
  /** False for no cache. Default: RESULTDOC_CACHE_DIR, or else resultdoc in the user's cache folder. */
  cacheDirectory?: string | URL | false | undefined;
  signal?: AbortSignal | undefined;
  /** Called in input order, as soon as the inputs before are done. */
  onMessage?: ((message: Message) => void) | undefined;
}

export interface ExportOptions extends CompileOptions {
  /** Has the compiled file look for its side files beside itself, wherever it is shipped. */
  relocatable?: boolean | undefined;
}

/** Serialization attributes as xsl:output takes them, or in camel case: `{ indent: true, omitXmlDeclaration: true }`. */
export type SerializationOverrides = Readonly<Record<string, string | boolean | number | readonly string[]>>;

/**
 * JavaScript that a stylesheet calls as `js:name()`, with `xmlns:js="http://saxonica.com/ns/globalJS"`. The functions
 * of an object run on the calling thread. A module, by its path, is imported by each thread, which is faster on many.
 * A member that is an object serves the namespace that is its name: `{ 'java:java.lang.Math': { sqrt } }`.
 */
// biome-ignore lint/suspicious/noExplicitAny: each function declares the types that its stylesheet passes
export type Functions = Readonly<Record<string, ((...args: any[]) => unknown) | object>> | string | URL;

/** How a stylesheet is started. */
export interface StylesheetOptions extends CompileOptions {
  templateParams?: Params | undefined;
  tunnelParams?: Params | undefined;
  /** Default, with no inputs: xsl:initial-template. */
  initialTemplate?: string | undefined;
  initialMode?: string | undefined;
  /** Overrides for every result. */
  serialization?: SerializationOverrides | undefined;
  /** Overrides for the principal result alone, as on Saxon's command line. */
  principalSerialization?: SerializationOverrides | undefined;
  /** Drops every text node that is only white space from the documents read, except under xml:space="preserve". */
  stripSpace?: boolean | undefined;
  /** Whether xsl:assert is checked. By default it is not. */
  assertions?: boolean | undefined;
  /** Runs a SEF that another program compiled, although it calls a function for which SaxonJS can give wrong values. */
  allowUncorrected?: boolean | undefined;
  /**
   * Whether an input that fails runs again, to find the exact line and the `callers` of the error. By default it does if
   * the stylesheet is small enough to compile again in a few seconds, and the run has no `signal`.
   */
  trace?: boolean | undefined;
  /** Puts the calls and the time of each template and function on the report, as `profile`. */
  profile?: boolean | undefined;
  /** Tells `onMessage` which template rule each node gets. */
  logTemplates?: boolean | undefined;
}

export interface ChainOptions extends Omit<StylesheetOptions, 'profile'> {
  /** As for `transform`. Default: that of the run. */
  jobs?: number | undefined;
}

export interface DeliveryOptions {
  resolver: AnyResolver;
  /** Stops the run, even in the middle of a transformation. Resolvers are closed, and the call rejects with RDRN0001. */
  signal?: AbortSignal | undefined;
  /** Goes on after a failed input, record or document. The call then resolves, with `ok: false`. */
  keepGoing?: boolean | undefined;
  /** Puts the results of an input in the subfolder that it has below the folder, the archive or the glob that gave it. */
  keepFolders?: boolean | undefined;
  onDocument?: ((document: DocumentReport) => void) | undefined;
  onError?: ((error: ResultDocError) => void) | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  onMessage?: ((message: Message) => void) | undefined;
  /** Prefixes for `at`, `where` and `name`. A prefix that is not listed means what it does in the input. */
  namespaces?: Readonly<Record<string, string>> | undefined;
}

/** Which records are taken, and what comes with them. */
export interface RecordOptions {
  /** An XPath. Only the records for which it is true are kept. */
  where?: string | undefined;
  /** Keeps the other children of a record's ancestors around it. `false` leaves them out without the warning. */
  envelope?: boolean | undefined;
  /** Each record is meant to be seen alone, so code that looks for other records finds none, and is not refused. */
  isolated?: boolean | undefined;
  /** Reads documents that follow one another in an input. Without `at`, each document is a record. */
  multiDocument?: boolean | undefined;
  /** Stops reading when this many records have been kept, in all inputs together. With no records, it counts inputs. */
  limit?: number | undefined;
}

export interface TransformOptions extends StylesheetOptions, DeliveryOptions, RecordOptions {
  /** XSLT or a SEF, or what `compile` gave. */
  stylesheet: StylesheetSource | Stylesheet;
  /** Leave out for a transformation with no source. */
  inputs?: Inputs | undefined;
  /** Streams each input, and transforms each element at this path, or at any of these, as a document of its own. */
  at?: string | readonly string[] | undefined;
  /**
   * A URL or a path. If it ends in a slash, each input's is `<stem>.<extension for the method>` in it.
   * What a function gives is used as it is. Default: the resolver's `baseUri`.
   */
  baseOutputUri?: string | URL | ((source: string | undefined) => URL) | undefined;
  principal?: 'deliver' | 'discard' | undefined;
  /**
   * The number of threads. 1 means the calling thread, unless there is a `signal`. By default, a small job uses none,
   * and a large one has one for each core, up to 8.
   */
  jobs?: number | undefined;
}

/** The options of a call that keeps its results, and gives them on its report. */
export type WithoutResolver<Options> = Omit<Options, 'resolver'> & { resolver?: undefined };

export interface SplitOptions extends ReadOptions, DeliveryOptions, RecordOptions {
  inputs: Inputs;
  /** The path of the records: /a/b, //b or b. For records of several kinds, give a list, or `a|b`. */
  at: string | readonly string[];
  /** Default: `{position()}.xml`. */
  name?: string | undefined;
  /** Puts this many records in each document, inside their ancestors. */
  chunk?: number | undefined;
  /** Puts as many records in each document as fit in this many bytes, or in a size such as `'50MB'` or `'1GiB'`. */
  chunkSize?: number | string | undefined;
  /** A URL or a path of the folder that names are resolved in. Default: the resolver's `baseUri`. */
  baseOutputUri?: string | URL | undefined;
}

/** What the command, a config or a build knows about a run. The library's `transform` and `split` do not take these. */
export interface HostOptions extends Pick<RunOptions, 'protectedFiles' | 'mapError'> {
  /** Whether `signal` fires only on Ctrl-C and the like, which can interrupt the calling thread. */
  isTerminalSignal?: boolean | undefined;
  /** Parameters that other runs get too, so that the stylesheet of this one need not declare them. */
  sharedParams?: readonly string[] | undefined;
  /** Keeps white space where a DTD allows only elements. */
  keepIgnorableSpace?: boolean | undefined;
  /** Names the principal results in a folder as Saxon for Java does. */
  javaFileNames?: boolean | undefined;
  /** The absolute path of the site that the inputs are pages of. It confines their stylesheets. */
  site?: string | undefined;
}
