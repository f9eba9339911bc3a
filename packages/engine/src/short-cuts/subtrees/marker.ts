// While a tree is built, marks each element whose subtree a mode would copy unchanged. The rule for such subtrees
// tests every element, and the engine can test for a property in a third of the time that it takes to call a hook.
import type { XmlElement } from '@resultdoc/xml';
import type { RuleNames } from '../../compiled.js';
import { subtreeProperty } from '../../hook-names.js';
import type { EngineNode } from '../../saxon-types.js';

/** The engine copies fewer nodes than this faster than it makes a placeholder. */
const FEWEST_NODES = 5;

type Marks = Record<string, CopyingMode | undefined>;

/** What the rules of one mode can match, other than the rule that copies. */
export class CopyingMode {
  readonly matched: ReadonlySet<string>;
  readonly attributes: ReadonlySet<string>;
  readonly enclosing: ReadonlySet<string>;
  readonly #property: string;

  constructor({ matched, enclosing }: RuleNames, index: number) {
    this.matched = new Set(matched);
    this.attributes = new Set(matched.filter((name) => name.startsWith('@')).map((name) => name.slice(1)));
    this.enclosing = new Set(enclosing);
    this.#property = subtreeProperty(index);
  }

  mark(element: EngineNode): void {
    (element as unknown as Marks)[this.#property] = this;
  }

  /** A tree may have been marked for another stylesheet, and passed on by fn:transform. */
  hasMarked(element: EngineNode): boolean {
    return (element as unknown as Marks)[this.#property] === this;
  }
}

/** Follows the nodes of one document for one mode. It numbers them in document order. */
export class SubtreeMarker {
  readonly #mode: CopyingMode;
  #count = 0;
  #lastMatched = -1;
  /** The number of each open element. */
  readonly #open: number[] = [];
  /** How many of those have a name inside which a rule may match any node. */
  #enclosing = 0;

  constructor(mode: CopyingMode) {
    this.#mode = mode;
  }

  open({ local, attributes }: XmlElement, declaresNamespaces: boolean): void {
    const mode = this.#mode;
    // The engine's copy may have other declarations, or another order of them. We imitate that only at the top.
    if (declaresNamespaces) this.#lastMatched = this.#count - 1;
    this.#open.push(this.#count);
    if (mode.enclosing.has(local)) this.#enclosing++;
    const isMatched =
      this.#enclosing > 0 ||
      mode.matched.has(local) ||
      (mode.attributes.size > 0 && attributes.some((attribute) => mode.attributes.has(attribute.local)));
    if (isMatched) this.#lastMatched = this.#count;
    this.#count += 1 + attributes.length;
  }

  leaf(kind: '#text' | '#comment' | '#instruction'): void {
    if (this.#mode.matched.has(kind)) this.#lastMatched = this.#count;
    this.#count++;
  }

  close({ local }: XmlElement, node: EngineNode): void {
    const start = this.#open.pop() as number;
    if (this.#mode.enclosing.has(local)) this.#enclosing--;
    if (this.#lastMatched < start && this.#count - start >= FEWEST_NODES) this.#mode.mark(node);
  }
}
