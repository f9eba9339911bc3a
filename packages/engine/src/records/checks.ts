// The run-time checks that instrument.ts puts into a stylesheet, and that runtime.ts carries out.
import type { DownwardPath, NodeTest } from '@resultdoc/xpath';

/** The code that a check is about. */
export interface Subject {
  text: string;
  /** The number of its module. Undefined for XPath that stands in no stylesheet. */
  module?: number | undefined;
  line?: number | undefined;
}

/** Asks whether a record's tree has all the nodes that a path would select in the whole input. */
export interface CompletenessCheck extends Subject {
  /** Where the path starts: at the node that is checked, at its parent, at its root, or at the ancestor of this level. */
  from: 'self' | 'parent' | 'root' | number;
  /** Undefined if no count could show that the tree is enough. */
  path: DownwardPath | undefined;
  /** Set if only the ancestor of this level is to be checked. */
  level?: number | undefined;
}

/**
 * For each kind of node, how `position()` may have to be found: `local` if the engine has it, `unknown` if nobody has,
 * or else the key of a number that the stream counts. The kind of an ancestor or a record is its level.
 */
export interface PositionCheck extends Subject {
  sources: Record<string, string[]>;
}

export interface NumberCheck extends Subject {
  level: string;
  /** The last steps of the patterns. Undefined if the instruction does not have the pattern. */
  count: NodeTest[] | undefined;
  from: NodeTest[] | undefined;
  /** Whether the last steps are all that the patterns have. */
  isExact: boolean;
}

/** Base64 has no character that XPath or a value template gives a meaning to. */
export const encodeCheck = (check: object): string => `'${Buffer.from(JSON.stringify(check)).toString('base64')}'`;

export const decodeCheck = (text: string): unknown => JSON.parse(Buffer.from(text, 'base64').toString());
