// A path of a condition, followed through a record as that streams past.
import type { XmlElement, XmlName } from '@resultdoc/xml';

export type NameMatch = (name: XmlName) => boolean;

export interface ElementStep {
  /** Whether it follows `//`. */
  isDeep: boolean;
  matches(element: XmlElement): boolean;
}

/** It goes up, and then only to an attribute, or else down. */
export interface Route {
  up: number;
  steps: ElementStep[];
  attribute: NameMatch | undefined;
}

export class Selection {
  /** The text of each node that the path has reached. An element's text stays empty unless `needsText` is set. */
  values: string[] = [];
  needsText = false;
  readonly #route: Route;
  /** For each open element, a bit for each step that its children are to be tested with. */
  readonly #awaited: number[] = [];
  /** The elements that have been reached and are still open. */
  readonly #open: Array<{ depth: number; index: number }> = [];

  constructor(route: Route) {
    this.#route = route;
  }

  /** Whether the start tags of the record and its ancestors may not be enough. */
  get looksInside(): boolean {
    return this.#route.steps.length > 0 || !this.#route.attribute;
  }

  begin(record: XmlElement, ancestors: readonly XmlElement[]): void {
    const { up, steps } = this.#route;
    this.values = [];
    this.#awaited[0] = 1;
    const element = up === 0 ? record : ancestors.at(-up);
    if (element && steps.length === 0) this.#reach(element, 0);
  }

  /** `depth` is 1 for a child of the record. */
  open(element: XmlElement, depth: number): void {
    const { steps } = this.#route;
    const awaited = this.#awaited[depth - 1] as number;
    let next = 0;
    for (let index = 0; index < steps.length && awaited !== 0; index++) {
      const step = steps[index] as ElementStep;
      if ((awaited & (1 << index)) === 0) continue;
      if (step.isDeep) next |= 1 << index;
      if (!step.matches(element)) continue;
      if (index === steps.length - 1) this.#reach(element, depth);
      else next |= 2 << index;
    }
    this.#awaited[depth] = next;
  }

  close(depth: number): void {
    if (this.#open.length > 0 && this.#open.at(-1)?.depth === depth) this.#open.pop();
  }

  text(text: string): void {
    for (const { index } of this.#open) this.values[index] += text;
  }

  #reach({ attributes }: XmlElement, depth: number): void {
    const { attribute } = this.#route;
    if (attribute) {
      for (const each of attributes) if (attribute(each)) this.values.push(each.value);
      return;
    }
    if (this.needsText) this.#open.push({ depth, index: this.values.length });
    this.values.push('');
  }
}
