// What the parts of the analysis ask of each other.
import type { Expression, NodeTest } from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import type { Types } from '../../stylesheet/types.js';
import type { Findings, Site } from './findings.js';
import type { Region, Regions } from './regions.js';
import type { Steps } from './steps.js';
import type { Focus, Gap, SharedValues, Value } from './values.js';

export interface KeyDeclaration {
  /** The last steps of its pattern. */
  tests: NodeTest[];
  /** Follows its pattern and its `use` for the nodes of these regions. */
  index(regions: readonly Region[]): void;
}

/** What XPath can refer to. */
export interface Declarations {
  global(name: string): Value;
  function(name: string, focus: Focus): Value;
  /** Whether a function declares an atomic type for the parameter at this index. */
  atomizes(name: string, index: number): boolean;
  /** The keys that `name` may stand for. */
  keys(name: Expression | undefined, code: Code): KeyDeclaration[];
}

export interface Analysis {
  stylesheet: Stylesheet;
  types: Types;
  regions: Regions;
  findings: Findings;
  steps: Steps;
  shared: SharedValues;
  declarations: Declarations;
}

/** The analysis of one piece of XPath. */
export interface Evaluation {
  readonly analysis: Analysis;
  readonly code: Code;
  site(node: Expression): Site;
  value(node: Expression, focus: Focus): Value;
  /** The gaps that are left when the content of each node of an expression is taken. */
  atomized(node: Expression, focus: Focus, value?: Value): Gap[];
  /** For code that depends on all the items of a value. It gives the gaps of those that were made of a single record. */
  whole(value: Pick<Value, 'gaps'>, node: Expression, focus: Focus): Gap[];
  /** An argument that a function item may get. */
  passedOn(node: Expression, focus: Focus): Value;
  root(regions: readonly Region[]): Value;
}
