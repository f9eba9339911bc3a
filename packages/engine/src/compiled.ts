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
  /** The attributes whose values come at run time, in the order that the hook gets them. */
  computed: string[];
  /** Set for exsl:document, saxon:output and redirect:write. */
  extension?: 'exsl' | 'saxon' | 'redirect' | undefined;
}

/** The local names in the patterns of one mode. */
export interface RuleNames {
  /** Of the nodes that they match: `name`, `@name`, `#comment` or `#instruction`. */
  matched: string[];
  /** Of the elements inside which they may match any node. */
  enclosing: string[];
}

/** What was learnt from a stylesheet's source. It is stored in the files of `compile`: see sef-file.ts. */
export interface SourceFacts {
  /** The URI of each module, the principal one first. */
  modules: string[];
  namespaces: Record<string, string>;
  outputs: OutputDeclaration[];
  sites: ResultSite[];
  /** Each static parameter, with the XPath of the value that it was given, if any. */
  staticParams: Record<string, string | null>;
  /** Set for a file of format 1 that disables output escaping. See run/format-1-marks.ts. */
  hasLiteralMarks?: boolean;
  /** Whether it has an xsl:catch. */
  catchesErrors?: boolean;
  javaDefaults?: boolean;
  /** Whether its stand-ins tell a build of all that they read. Those of format 1 do not. */
  notesDependencies?: boolean;
  /** Whether the key indexes of a looked-up document may serve many transformations. */
  constantKeys?: boolean;
  /** Whether it can run many units in one call. See compile/driver.ts. */
  hasDriver?: boolean;
  /** For each mode that has a rule for whole subtrees. See compile/subtrees/index.ts. */
  copyingModes?: RuleNames[];
  /** The names of its global parameters. Absent if they are not all known. */
  params?: string[] | undefined;
  /** For each of `modules`, the lines that only its copy has. See compile/write-module.ts. */
  addedLines?: number[][];
}

/** A compiled stylesheet as plain data, for other threads and machines. */
export interface Compiled {
  sef: string;
  /** Absent for a SEF that was compiled elsewhere. */
  facts?: SourceFacts | undefined;
  /** The URI of every file that went into it. */
  reads: string[];
}
