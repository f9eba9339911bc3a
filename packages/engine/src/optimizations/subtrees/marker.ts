// While a tree is built, marks each element whose subtree a mode would copy unchanged, or nearly so. The rule for such
// subtrees tests every element, and the engine can test for a property in a third of the time that it takes to call a
// run-time function.
import type { XmlElement } from '@resultdoc/xml';
import type { RuleNames } from '../../compiled.js';
import { subtreeProperty } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';

/** The engine copies fewer nodes than this faster than it makes a placeholder. */
const FEWEST_NODES = 5;
/** To be given a hole takes it as long as to copy this many nodes. */
const NODES_A_HOLE = 2;

/** A child that is not copied unchanged. It is a hole, which is left to the engine, unless it only has holes `inside`. */
export interface Touched {
  element: EngineNode;
  inside: readonly Touched[] | undefined;
}

interface Mark {
  mode: CopyingMode;
  touched: readonly Touched[];
}

type Marks = Record<string, Mark | undefined>;

/** What the rules of one mode can match, other than the rule that copies. */
export class CopyingMode {
  readonly matched: ReadonlySet<string>;
  readonly attributes: ReadonlySet<string>;
  readonly enclosing: ReadonlySet<string>;
  readonly #tied: ReadonlySet<string> | undefined;
  readonly #property: string;
  readonly #untouched: Mark = { mode: this, touched: [] };

  constructor({ matched, enclosing, tied }: RuleNames, index: number) {
    this.matched = new Set(matched);
    this.attributes = new Set(matched.filter((name) => name.startsWith('@')).map((name) => name.slice(1)));
    this.enclosing = new Set(enclosing);
    this.#tied = tied && new Set(tied);
    this.#property = subtreeProperty(index);
  }

  mayBeHole(local: string): boolean {
    return this.#tied !== undefined && !this.#tied.has(local);
  }

  mark(element: EngineNode, touched: readonly Touched[] | undefined): void {
    (element as unknown as Marks)[this.#property] = touched ? { mode: this, touched } : this.#untouched;
  }

  /**
   * Undefined if this mode has not marked it. A tree may have been marked for another stylesheet, and passed on by
   * fn:transform.
   */
  touchedIn(element: EngineNode): readonly Touched[] | undefined {
    const mark = (element as unknown as Marks)[this.#property];
    return mark?.mode === this ? mark.touched : undefined;
  }
}

interface OpenElement {
  /** Whether the engine must go through its attributes and children one by one. */
  needsEngine: boolean;
  declaresNamespaces: boolean;
  touched: Touched[] | undefined;
  /** How many nodes the engine would be spared by a mark. */
  gain: number;
}

/** Follows the nodes of one document for one mode. */
export class SubtreeMarker {
  readonly #mode: CopyingMode;
  readonly #open: OpenElement[] = [];
  /** How many of those have a name inside which a rule may match any node. */
  #enclosing = 0;

  constructor(mode: CopyingMode) {
    this.#mode = mode;
  }

  open({ local, attributes }: XmlElement, declaresNamespaces: boolean): void {
    const mode = this.#mode;
    if (mode.enclosing.has(local)) this.#enclosing++;
    const needsEngine =
      this.#enclosing > 0 ||
      mode.matched.has(local) ||
      (mode.attributes.size > 0 && attributes.some((attribute) => mode.attributes.has(attribute.local)));
    this.#open.push({ needsEngine, declaresNamespaces, touched: undefined, gain: 1 + attributes.length });
  }

  leaf(kind: '#text' | '#comment' | '#instruction'): void {
    const parent = this.#open.at(-1);
    if (!parent) return;
    parent.needsEngine ||= this.#mode.matched.has(kind);
    parent.gain++;
  }

  close({ local }: XmlElement, element: EngineNode): void {
    const mode = this.#mode;
    const { needsEngine, declaresNamespaces, touched, gain } = this.#open.pop() as OpenElement;
    if (mode.enclosing.has(local)) this.#enclosing--;
    if (!needsEngine && gain >= FEWEST_NODES) mode.mark(element, touched);

    const parent = this.#open.at(-1);
    if (!parent || parent.needsEngine) return;
    // The engine's copy may have other declarations, or another order of them. We imitate that only at the top.
    const isHole = needsEngine || declaresNamespaces;
    parent.needsEngine = isHole && !mode.mayBeHole(local);
    parent.gain += isHole ? -NODES_A_HOLE : gain;
    if (!isHole && !touched) return;
    parent.touched ??= [];
    parent.touched.push({ element, inside: isHole ? undefined : touched });
  }
}
