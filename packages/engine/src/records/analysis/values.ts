// What the analysis knows of a value, and of the context in which an expression is evaluated.
import type { TreeElement } from '@resultdoc/xml';
import type { DownwardPath, DownwardStep, Expression } from '@resultdoc/xpath';
import { FOREIGN, type Region } from './regions.js';

/**
 * Says that a value would have more in it if the whole input were there, because it comes from a step that leads from an
 * ancestor into the records. That is harmless in a loop over the records, and in what is written for each of them.
 */
export interface Gap {
  level: number;
  path: DownwardPath | undefined;
  /** Whether the value is the nodes that were selected, has an item for each of them, or is one item made from them. */
  form: 'nodes' | 'items' | 'single';
}

export interface Value {
  regions: readonly Region[];
  gaps: readonly Gap[];
  /** Set if it is just what a downward path selects from the ancestor of this level. */
  route?: { level: number; alternatives: DownwardStep[][] } | undefined;
}

export const NOTHING: Value = { regions: [], gaps: [] };
export const ATOMIC: Value = { regions: [FOREIGN], gaps: [] };

export function joined(values: readonly Value[]): Value {
  const gaps = values.flatMap((value) => value.gaps);
  return {
    regions: [...new Set(values.flatMap(({ regions }) => regions))],
    gaps: [...new Map(gaps.map((gap) => [`${gap.level} ${gap.form} ${gap.path?.key}`, gap])).values()],
  };
}

export const inForm = (form: Gap['form'], gaps: readonly Gap[]): Gap[] =>
  gaps.map((gap) => (gap.form === 'single' ? gap : { ...gap, form }));

/** The `floor` of all code but the outer code. */
export const INNER = Number.POSITIVE_INFINITY;

export interface Focus {
  /** The regions of the context item, and of `current()`. */
  regions: readonly Region[];
  current: readonly Region[];
  /**
   * The outer code is what leads from the start of a stylesheet to its records. There, this is the level of the deepest
   * ancestor that a loop has entered. Only the ancestors from that level on have nothing but this record's way to offer.
   */
  floor: number;
  /** As in the `sources` of a `PositionCheck`. */
  position: string;
  /** By the xsl:variable, the xsl:param or the clause's expression that gives each its value. */
  variables: ReadonlyMap<TreeElement | Expression, Value>;
}

/** The document and its root element are both the only one of their level. */
export const isOuter = (level: number, { floor }: Pick<Focus, 'floor'>): boolean => level >= floor || floor <= 1;

/** The floor of the code that is run for a node of a loop. */
export const floorIn = ({ kind, level }: Region, focus: Pick<Focus, 'floor'>): number =>
  kind === 'ancestor' && isOuter(level, focus) ? Math.max(level, focus.floor) : INNER;

/**
 * Values that many expressions read, such as those of parameters. The analysis is repeated until none of them grows.
 */
export class SharedValues {
  readonly #values = new Map<unknown, Value>();
  #hasGrown = false;

  get(key: unknown): Value {
    return this.#values.get(key) ?? NOTHING;
  }

  add(key: unknown, value: Value): Value {
    const before = this.get(key);
    const after = { ...joined([before, value]), route: typeof key === 'object' ? value.route : undefined };
    this.#hasGrown ||= after.regions.length + after.gaps.length > before.regions.length + before.gaps.length;
    this.#values.set(key, after);
    return after;
  }

  untilStable(analyse: () => void): void {
    do {
      this.#hasGrown = false;
      analyse();
    } while (this.#hasGrown);
  }
}

/** The keys of shared values: all that is passed to function items, the items of all groups, and any variable of xsl:evaluate. */
export const ARGUMENTS = Symbol('arguments');
export const GROUPS = Symbol('groups');
export const UNDECLARED = Symbol('undeclared');
