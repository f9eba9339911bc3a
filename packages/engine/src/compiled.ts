/** Serialization attributes as a stylesheet writes them, and what is needed to read them. */
export interface WrittenAttributes {
  attributes: Record<string, string>;
  namespaces: Record<string, string>;
  base: string;
  module: string;
  line: number;
}

export interface OutputDeclaration extends WrittenAttributes {
  /** `Q{namespace}local`, or empty for the unnamed one. */
  name: string;
  precedence: number;
}

/** One instruction that makes a result. */
export interface ResultSite extends WrittenAttributes {
  /** The attributes whose values come at run time, in the order that the run-time function gets them. */
  computed: string[];
  /** Set for exsl:document, saxon:output and redirect:write. */
  extension?: 'exsl' | 'saxon' | 'redirect' | undefined;
}

/** The local names in the patterns of one mode. */
export interface RuleNames {
  /** The names of the nodes that they match: `name`, `@name`, `#comment` or `#instruction`. */
  matched: string[];
  /** The names of the elements inside which they may match any node. */
  enclosing: string[];
  /**
   * The names in `matched` that cannot be holes in a subtree. Absent if no element can. See optimizations/subtrees/.
   */
  tied?: string[] | undefined;
}

/** An element that a traced copy watches. See errors/tracing/. */
export interface TraceSite {
  module: string;
  line: number;
  /** The number of the site of the declaration that it is in. */
  declaration: number;
  /** The name of a declaration. */
  name?: string;
}

/** A template or a function of an observed copy. See observing/. */
export interface ObservedSite {
  name: string;
  module: string;
  line: number;
}

/** Maps each base URI in a SEF that is out of date to the current one. */
export type MovedBases = Record<string, string>;

/** The text of modules, by their URIs. */
export type ModuleTexts = Record<string, string>;

/** What lets a compiled file run in another folder. */
export interface Relocation {
  /** Each base URI that the modules have. */
  bases: string[];
  /** For `document('')`. */
  texts: ModuleTexts;
}

/** What was learnt from a stylesheet's source. It is stored in the files of `compile`: see sef/file.ts. */
export interface SourceMetadata {
  /** The URI of each module, the principal one first. */
  modules: string[];
  namespaces: Record<string, string>;
  outputs: OutputDeclaration[];
  sites: ResultSite[];
  /** Each static parameter, with the XPath of the value that it was given, if any. */
  staticParams: Record<string, string | null>;
  /** Set for a file of format 1 that disables output escaping. See stored/format-1-marks.ts. */
  hasLiteralMarks?: boolean;
  /** Whether it has an xsl:catch. */
  catchesErrors?: boolean;
  javaDefaults?: boolean;
  /** Whether its rewritten code tells a build of all that it reads. A file of format 1 does not. */
  notesDependencies?: boolean;
  /**
   * Whether the key indexes of a looked-up document may serve many transformations. Older files have `constantKeys`,
   * which may be wrong, and is not read.
   */
  sharesKeyIndexes?: boolean;
  /** Whether it can run many tasks in one call. See optimizations/batch-driver/. */
  hasDriver?: boolean;
  /** For each mode that has a template rule for whole subtrees. See optimizations/subtrees/. */
  copyingModes?: RuleNames[];
  /** The names of its global parameters. Absent if they are not all known. */
  params?: string[] | undefined;
  /** Those that must be given when it runs. */
  requiredParams?: string[];
  /** The name that the root of the global context item must have. See workarounds/trees/document-test-trips-on-comments.ts. */
  requiredRoot?: string | undefined;
  /** Only in a linked stylesheet: what a run cannot start with. See extensions/packages/entry-points.ts. */
  privateEntryPoints?: string[] | undefined;
  /** For each of `modules`, the lines that only its copy has. See compile/write-module.ts. */
  addedLines?: number[][];
  movedBases?: MovedBases | undefined;
  relocation?: Relocation | undefined;
  /** Whether its results are sure to stay the same when the whole project moves. */
  isBlindToLocations?: boolean;
  /** Set if no new document node can reach the top of a result. */
  makesNoDocuments?: boolean;
  /**
   * The paths that its parameters have by default. A file that lacks this does not tell its run-time functions who
   * names a file, either.
   */
  parameterDefaults?: string[] | undefined;
  /** The text of `modules`. Files of earlier releases lack it. See stylesheet/stored-modules.ts. */
  packedModules?: string | undefined;
  /** Only in a traced copy. */
  traceSites?: TraceSite[] | undefined;
  /** Only in an observed copy. */
  observedSites?: ObservedSite[] | undefined;
}

/** What a SEF calls and asks for. See sef/contents.ts. */
export interface Contents {
  runtimeFunctions: string[];
  /** The other names that it calls as js:name(). */
  globals: string[];
  /** The local names of the standard functions that it uses, and `xsl:evaluate` if it has that. */
  functions: string[];
  /** Those whose values are known to be wrong. In a SEF of ours, a rule has seen to each call. */
  faultyFunctions: string[];
  /** The local names of the functions of interactive XSLT that it uses. */
  interactive: string[];
  /** The namespaces in which it asks for elements by name, and the names that it asks for in no namespace. */
  elementNamespaces: string[];
  plainElements: string[];
  /** Whether it has the engine itself read a file whose name it computes. */
  readsUnseen: boolean;
  hasInitialTemplate: boolean;
}

/**
 * A compiled stylesheet as plain data, for other threads and machines. Other packages see only `reads`, and ask
 * `describeStylesheet` for the rest.
 */
export interface Compiled {
  /** The URI of every file that went into it. */
  reads: string[];
  /** @internal */
  sef: string;
  /** @internal */
  contents: Contents;
  /** @internal Absent for a SEF that was compiled elsewhere. */
  metadata?: SourceMetadata | undefined;
  /** @internal What is needed to compile it again. Absent if it was read from a compiled file. */
  source?: {
    /** The principal module, when it is not a file. */
    text: string | undefined;
    /** The other modules that are not files. */
    supplied?: ModuleTexts | undefined;
    servedFunctions?: readonly string[] | undefined;
    /** The digest of all the files that went into it. */
    digest: string;
    expressions: number;
  };
  /** @internal Where a relocatable SEF from another compiler is. */
  base?: string | undefined;
}

/** Undefined for a module that is to be read from its file, and for any other URI. */
export function textOfModule(compiled: Compiled, uri: string): string | undefined {
  const { metadata, source } = compiled;
  return metadata?.relocation?.texts[uri] ?? (uri === metadata?.modules[0] ? source?.text : source?.supplied?.[uri]);
}

/** The name of a stylesheet that is given as text, and with no URI. It lies in no folder that it could open to its inputs. */
export const INLINE_NAME = 'inline.xsl';
