// A case of the suite, and what comes of running one, as plain data.
import type { TreeElement } from '@resultdoc/xml';

export interface Parameter {
  /** `Q{namespace}local`. */
  name: string;
  /** XPath that needs no prefix but xs. */
  select: string;
  isStatic: boolean;
  isTunnel: boolean;
}

/** Paths are absolute. */
export interface Case {
  name: string;
  /** The file of the test set. */
  file: string;
  stylesheet: string;
  /** The packages that it may use. The catalog's names and versions for them are often wrong, so the files decide. */
  packages: string[];
  source?: { file?: string | undefined; text?: string | undefined; select?: string | undefined; xinclude: boolean };
  params: Parameter[];
  /** The parameters of the initial template or mode, or the arguments of the initial function. */
  entryParams: Parameter[];
  initialTemplate?: string | undefined;
  initialMode?: string | undefined;
  initialSelection?: string | undefined;
  initialFunction?: string | undefined;
  /** The file that stands for each URI that is not a file itself. */
  documents: Record<string, string>;
  resources: Record<string, string>;
  /** The URIs of the members of each collection. */
  collections: Record<string, string[]>;
  /** The principal result's URI. */
  output: string;
  wantsText: boolean;
  wantsTree: boolean;
  expected: TreeElement;
}

export interface Result {
  /** The tree, as XML text. */
  tree?: string;
  text?: string;
}

export interface Outcome {
  error?: { code: string; message: string };
  /** By URI. */
  results: Record<string, Result>;
  messages: string[];
}
