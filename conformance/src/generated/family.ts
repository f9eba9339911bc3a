import type { Grammar } from './grammar.js';

export type Peer = 'Saxon-HE' | 'xsltproc';

/**
 * One kind of generated case. Its rule `case` gives instructions, which run at the root element of the input. After a "¶" come
 * declarations, and after a second one the whole of another module. "§" stands for the number of the case.
 */
export interface Family {
  name: string;
  /** Its rule `defaults`, if there is one, gives more attributes for the principal module. */
  grammar: Grammar;
  /** XSLT 1.0 cannot catch an error, and xsltproc judges it too. */
  isVersion1?: boolean;
  /** How many rules deep a case may be. By default that varies between three and five. */
  depth?: number;
  /** How many records its input has. By default, ten. */
  records?: number;
  /** Declarations for all its cases. */
  shared?: string;
}

export interface Case {
  number: number;
  body: string;
  top: string;
  module: string | undefined;
}

/** Cases that run in one stylesheet. */
export interface Program {
  family: Family;
  defaults: string;
  input: string;
  cases: Case[];
}
