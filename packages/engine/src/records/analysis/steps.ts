// What a step, or a read of a node's content, needs of the input beyond the record.
import {
  type Axis,
  type Expression,
  type NodeTest,
  nodeTestOf,
  oneStepPath,
  type Step,
  ungrouped,
} from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import { expanded, namespaceOf, standard } from '../../stylesheet/names.js';
import type { AnalysisOptions, Findings, Guard, Site } from './findings.js';
import { isAncestor, isHeader, isInSource, LEFT_OUT, type Region, type Regions } from './regions.js';
import { type Focus, type Gap, inForm, isOuter, type Value } from './values.js';

export const ANY_NODE: NodeTest = { kind: 'node' };

const LOCAL_NAME = standard('local-name');

export function testOf(step: Step, { setting }: Code): NodeTest {
  return nodeTestOf(step, (name, kind) => {
    if (name.prefix === undefined) return kind === 'element' ? setting.defaultNamespace : '';
    const full = expanded(name, setting.namespaces);
    return full && namespaceOf(full);
  });
}

/** The name that a predicate such as `local-name() = 'head'` or `self::head` asks for. */
export function nameAskedBy(predicate: Expression, code: Code): string | undefined {
  const node = ungrouped(predicate);
  if (node.kind === 'step') return node.axis === 'self' ? testOf(node, code).local : undefined;
  if (node.kind !== 'binary' || !['=', 'eq'].includes(node.operator) || node.right.kind !== 'literal') return undefined;
  const { left } = node;
  const isOfContext = left.kind === 'call' && left.args.every(({ kind }) => kind === 'context-item');
  return isOfContext && code.isCallOf(left, LOCAL_NAME) ? node.right.value : undefined;
}

/** A step that is about to be taken. */
export interface Move {
  axis: Axis;
  test: NodeTest;
  from: readonly Region[];
  /** Where a check of it goes. */
  site: Site;
  on: Guard['on'];
  /** Set if the node that is checked is not the one that the step starts at, but another in its tree. */
  startsAtRoot?: boolean | undefined;
  unless?: string | undefined;
  shown?: Expression | undefined;
}

const STARTS: Partial<Record<Axis, 'self' | 'parent' | 'root'>> = {
  child: 'self',
  descendant: 'self',
  'descendant-or-self': 'self',
  'following-sibling': 'parent',
  'preceding-sibling': 'parent',
  following: 'root',
  preceding: 'root',
};

/** The name that a header's child is kept by. */
const headerName = ({ kind, local }: NodeTest): string => (kind === 'element' ? (local ?? '*') : '*');

export class Steps {
  readonly #regions: Regions;
  readonly #findings: Findings;
  readonly #options: AnalysisOptions;

  constructor(regions: Regions, findings: Findings, options: AnalysisOptions) {
    this.#regions = regions;
    this.#findings = findings;
    this.#options = options;
  }

  take(move: Move, focus: Focus): Value {
    const { axis, test, from, site, on, unless, shown } = move;
    const found = this.#selected(move);
    const start = STARTS[axis];
    const isDeep = start === 'root' || axis.startsWith('descendant');
    // The document node has no child that could be missing, but for comments and instructions.
    const isWhole = (level: number): boolean => level === 0 && !isDeep;
    const levels = start ? this.#levelsOf(start, from) : [];
    if (!start || levels.length === 0) return { regions: found, gaps: [] };

    const path = oneStepPath([test], isDeep);
    const open = levels.filter((level) => !isWhole(level));
    const deferred = start === 'self' ? open.filter((level) => isOuter(level, focus)) : [];
    const checked = open.filter((level) => !deferred.includes(level));
    const check = { from: move.startsAtRoot ? 'root' : start, path } as const;
    if (checked.length > 0) this.#findings.guard(site, { on, check, unless }, checked, focus, shown);
    const isLoop = start === 'self' && levels.every((level) => isOuter(level, focus));
    const leadsToRecords = found.some((region) => isInSource(region) && !isHeader(region));
    const gaps = leadsToRecords ? deferred.map((level): Gap => ({ level, path, form: 'nodes' })) : [];
    if (!found.some(isHeader) || this.#readsHeader(move, isDeep, isLoop, focus)) return { regions: found, gaps };
    // Other code may have brought the header into the tree. Only a loop is made to pass over it.
    if (checked.length > 0 && !this.#options.isolated) return { regions: found, gaps };
    // A step that starts in the header stays in what has been kept.
    const kept = this.#selected({ ...move, from: from.filter(isHeader) });
    const regions = found.filter((region) => !isHeader(region) || kept.includes(region));
    const hasLeftOut = isLoop && this.#regions.match(LEFT_OUT, test) !== 'no';
    return { regions: hasLeftOut ? [...regions, LEFT_OUT] : regions, gaps };
  }

  /** For code that takes the string value of each node, or copies it. */
  readContent({ regions, gaps }: Value, site: Site, on: Guard['on'], focus: Focus): Gap[] {
    const levels = regions.filter(isAncestor).map(({ level }) => level);
    const path = this.contentPath;
    const checked = levels.filter((level) => !isOuter(level, focus));
    if (checked.length > 0) this.#findings.guard(site, { on, check: { from: 'self', path } }, checked, focus);
    const own = levels.filter((level) => isOuter(level, focus)).map((level): Gap => ({ level, path, form: 'single' }));
    return [...inForm('items', gaps), ...own];
  }

  /** Without its envelope, an ancestor lacks the white space that it had. */
  get contentPath(): Gap['path'] {
    return this.#options.envelope ? oneStepPath([ANY_NODE], true) : undefined;
  }

  /** For code whose result depends on all that these gaps leave out. */
  refuseGaps(gaps: readonly Gap[], site: Site, focus: Focus, shown?: Expression): void {
    for (const { level, path } of gaps)
      this.#findings.guard(site, { on: 'context', check: { from: level, path } }, [level], focus, shown);
  }

  #selected({ axis, test, from }: Move): Region[] {
    const reached = this.#regions.along(axis, from);
    // This stands for //@name.
    const nodes = test.kind === 'attribute' && axis === 'descendant-or-self';
    const candidates = nodes ? this.#regions.along('attribute', reached) : reached;
    return candidates.filter((region) => this.#regions.match(region, test) !== 'no');
  }

  /** The levels of the ancestors whose children or descendants a step may look through. */
  #levelsOf(start: 'self' | 'parent' | 'root', from: readonly Region[]): number[] {
    if (start === 'root') return from.some(isInSource) ? [0] : [];
    const owners = start === 'self' ? from : this.#regions.along('parent', from);
    return owners.filter(isAncestor).map(({ level }) => level);
  }

  /** A loop over all children is not taken to ask for the header, as it would then be repeated for each record. */
  #readsHeader({ test, from }: Move, isDeep: boolean, isLoop: boolean, focus: Focus): boolean {
    const { envelope, isolated } = this.#options;
    if (envelope) return true;
    const { headerNames, ancestors } = this.#regions.shape;
    const isOfRecords = test.kind === 'node' || test.kind === 'text' || (test.kind === 'element' && !test.local);
    // Among the children of the root element, such a step is sure to meet other records.
    if (isOfRecords && (isLoop || isolated || isDeep || from.every(({ level }) => level < 2))) return false;
    if (isDeep && test.local !== undefined && headerNames) {
      const name = test.kind === 'attribute' ? `@${test.local}` : test.local;
      const isOnTheWay = this.#regions.shape.records.includes(name) || ancestors.some((each) => each?.local === name);
      if (isOnTheWay || !headerNames.includes(name)) return false;
    }
    this.#findings.readHeader(isDeep ? '*' : headerName(test), focus);
    return true;
  }
}
