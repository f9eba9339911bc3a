// What the analysis finds: the checks to make, and what the stream must gather for them.
import type { TreeElement } from '@resultdoc/xml';
import { type DownwardPath, type Expression, numberKey } from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import type { CompletenessCheck, NumberCheck, PositionCheck, Subject } from '../checks.js';
import type { RecordNeeds } from '../contract.js';
import { isAncestor, LEFT_OUT, type Region, type Regions } from './regions.js';
import type { Focus } from './values.js';

export interface AnalysisOptions {
  /** Whether each record is meant to be seen alone. */
  isolated: boolean;
  /** Whether each record's tree has its whole envelope. */
  envelope: boolean;
  /** Whether the results of one name are joined, so that each record may add to one. */
  merges: boolean;
}

export interface Site {
  code: Code;
  node: Expression;
}

export interface Guard {
  /** Whether the context item is checked before the expression is evaluated, or each item of its value afterwards. */
  on: 'context' | 'value';
  check: Omit<CompletenessCheck, keyof Subject>;
  /** XPath that is true where no check is needed. */
  unless?: string | undefined;
}

export interface Guarded extends Guard {
  /** The code to name in a refusal. */
  shown: Expression;
  /** Whether it is needed where `current()` is an ancestor of the record. */
  atAncestor: boolean;
}

export class Findings {
  readonly guards = new Map<Expression, Map<string, Guarded>>();
  readonly positions = new Map<Expression, PositionCheck['sources']>();
  readonly numberings = new Map<TreeElement, Omit<NumberCheck, keyof Subject>>();
  /** The selections of the loops that ask for a part of the header, and of those that are to pass over it. */
  readonly askingForHeader = new Set<Expression>();
  readonly passingHeader = new Set<Expression>();
  /** The expressions that give XPath to xsl:evaluate. */
  readonly evaluated = new Set<Expression>();
  /** The instructions that may leave an ancestor to a built-in rule, which would go through all its children. */
  readonly builtInOnAncestor = new Set<TreeElement>();
  /** An instruction that would make a result for an element that is in no record and has none. */
  lostResult: TreeElement | undefined;
  /** The code that runs with an ancestor of the record as its focus. */
  readonly atAncestor = new Set<Code>();
  /** Code that the model cannot see into. */
  opaque: Code | undefined;
  readonly #regions: Regions;
  readonly #options: AnalysisOptions;
  readonly #header = new Set<string>();
  readonly #numbered = new Map<string, DownwardPath>();
  readonly #totalled = new Map<string, DownwardPath>();
  /** The paths of the loops over records, by the source that names each. */
  readonly #loops = new Map<string, DownwardPath>();
  #needsTotals = false;

  constructor(regions: Regions, options: AnalysisOptions) {
    this.#regions = regions;
    this.#options = options;
  }

  get needs(): RecordNeeds {
    const needsTotals = this.#needsTotals || this.#header.size > 0 || this.#options.envelope;
    const counted = new Map([...this.#numbered, ...(needsTotals ? this.#totalled : [])]);
    return { header: this.#header.has('*') ? ['*'] : [...this.#header], counted: [...counted.values()], needsTotals };
  }

  readHeader(local: string, focus: Focus): void {
    if (runs(focus)) this.#header.add(local);
  }

  /** `levels` are those of the ancestors that the check's path may start at. */
  guard({ node }: Site, guard: Guard, levels: readonly number[], focus: Focus, shown = node): void {
    if (!this.#isChecked(focus)) return;
    const own = this.guards.get(node) ?? new Map<string, Guarded>();
    const key = JSON.stringify(guard);
    const atAncestor = own.get(key)?.atAncestor || focus.current.some(isAncestor);
    this.guards.set(node, own.set(key, { ...guard, shown, atAncestor }));
    if (guard.check.path) this.total(guard.check.path, levels);
  }

  /** A path that selects records from the top of the input is sure to be refused, so no record need wait for that. */
  total(path: DownwardPath, levels: readonly number[]): void {
    this.#totalled.set(path.key, path);
    const { headerNames } = this.#regions.shape;
    const mayPass = path.alternatives.flat().every(({ test, isDeep }) => {
      if (isDeep) return headerNames?.includes(test.local ?? '') ?? true;
      return test.kind === 'element' && !this.#regions.mayBeRecord(test);
    });
    this.#needsTotals ||= mayPass || levels.some((level) => level > 1);
  }

  number(path: DownwardPath): void {
    if (!this.#options.isolated) this.#numbered.set(path.key, path);
  }

  /** Where the position of a node is to be found, in a loop over what a path selects from the ancestor of a level. */
  sourceOf(loop: { level: number; path: DownwardPath } | undefined): string {
    if (!loop) return 'unknown';
    const source = numberKey(loop.level, loop.path);
    this.#loops.set(source, loop.path);
    return source;
  }

  position({ node }: Site, source: string, focus: Focus): void {
    if (!this.#isChecked(focus)) return;
    const path = this.#loops.get(source);
    if (path) this.number(path);
    const sources = this.positions.get(node) ?? {};
    for (const kind of focus.regions.map(kindOf)) sources[kind] = [...new Set([...(sources[kind] ?? []), source])];
    this.positions.set(node, sources);
  }

  numbering(element: TreeElement, check: Omit<NumberCheck, keyof Subject>, focus: Focus): void {
    if (this.#isChecked(focus)) this.numberings.set(element, check);
  }

  #isChecked(focus: Focus): boolean {
    return runs(focus) && !this.#options.isolated;
  }
}

/** Code for a node that is left out of the tree is followed only to see whether it would make a result. */
const runs = ({ current }: Focus): boolean => !current.includes(LEFT_OUT);

/** As the run-time function tells nodes apart. */
function kindOf({ kind, level }: Region): string {
  if (kind === 'ancestor' || kind === 'record') return String(level);
  return kind === 'inside' || kind === 'foreign' ? kind : 'outside';
}
