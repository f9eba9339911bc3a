import { XML_NAMESPACE, type XmlElement, type XmlName } from '@resultdoc/xml';
import type { Expression, Name } from '@resultdoc/xpath';
import { type Collector, isParent } from '../field.js';
import { type Prefixes, yieldsUnder } from '../name-test.js';
import { Fallback } from './fallback.js';
import { Operators } from './operators.js';
import { type ElementStep, type NameMatch, type Route, Selection } from './selection.js';

/** A selection has one bit for each step. */
const MOST_STEPS = 30;

/** The steps of a path, each with whether it follows `//`. Undefined for one that begins at the root. */
function stepsWithDepth(path: Expression): Array<[step: Expression, isDeep: boolean]> | undefined {
  if (path.kind !== 'path') return [[path, false]];
  const before = path.left && stepsWithDepth(path.left);
  return before && path.right && [...before, [path.right, path.operator === '//']];
}

/** Judges each record as it streams past, so that no tree need be built. It knows only the commonest kinds of XPath. */
export class Condition implements Collector {
  readonly #prefixes: Prefixes;
  readonly #selections: Selection[] = [];
  /** The prefixes that only the input declares. Each means what it does at the record, or else where it first occurs. */
  readonly #inputPrefixes = new Map<string, string | undefined>();
  /** For each name with no prefix: whether the nodes that it has matched in this record had one. */
  readonly #hadPrefix = new Map<Name, boolean>();
  #test: (() => boolean) | undefined;
  #looksUp = false;
  #needsEngine = false;

  /** Undefined if the expression is beyond it. */
  static of(tree: Expression, prefixes: Prefixes): Condition | undefined {
    const condition = new Condition(prefixes);
    condition.#test = condition.#truthOf(tree, condition.#selections, () => true);
    // Such a prefix could be declared anywhere around the record.
    const isUnsure = condition.#looksUp && condition.#inputPrefixes.size > 0;
    return condition.#test && !isUnsure ? condition : undefined;
  }

  private constructor(prefixes: Prefixes) {
    this.#prefixes = { ...prefixes, xml: XML_NAMESPACE };
  }

  /** `true` or `false`. Undefined if the engine must judge the record. */
  get value(): string | undefined {
    const verdict = this.#judged(this.#test as () => boolean);
    return this.#needsEngine ? undefined : String(verdict);
  }

  get looksInside(): boolean {
    return this.#inputPrefixes.size > 0 || this.#selections.some((selection) => selection.looksInside);
  }

  begin(record: XmlElement, ancestors: readonly XmlElement[]): void {
    this.#needsEngine = false;
    if (this.#hadPrefix.size > 0) this.#hadPrefix.clear();
    for (const prefix of this.#inputPrefixes.keys()) this.#inputPrefixes.set(prefix, record.scope.get(prefix));
    for (const selection of this.#selections) selection.begin(record, ancestors);
  }

  open(element: XmlElement, depth: number): void {
    if (this.#inputPrefixes.size > 0)
      for (const [prefix, uri] of this.#inputPrefixes)
        this.#inputPrefixes.set(prefix, uri ?? element.scope.get(prefix));
    for (const selection of this.#selections) selection.open(element, depth);
  }

  close(depth: number): void {
    for (const selection of this.#selections) selection.close(depth);
  }

  text(text: string): void {
    for (const selection of this.#selections) selection.text(text);
  }

  #judged(test: () => boolean): boolean {
    try {
      return test();
    } catch (error) {
      if (!(error instanceof Fallback)) throw error;
      this.#needsEngine = true;
      return false;
    }
  }

  /** Adds the paths of the expression to `selections`. */
  #truthOf(node: Expression, selections: Selection[], allows: (route: Route) => boolean): (() => boolean) | undefined {
    return new Operators((path) => {
      const route = this.#routeOf(path);
      if (!route || !allows(route)) return undefined;
      const selection = new Selection(route);
      selections.push(selection);
      return selection;
    }).truth(node);
  }

  #routeOf(path: Expression): Route | undefined {
    const all = stepsWithDepth(path)?.filter(([step, isDeep]) => isDeep || step.kind !== 'context-item');
    if (!all || all.length > MOST_STEPS) return undefined;
    const [last, isLastDeep] = all.at(-1) ?? [];
    const attribute = last && !isLastDeep ? this.#namesOn('attribute', last) : undefined;
    const before = attribute ? all.slice(0, -1) : all;
    if (attribute && before.every(([step, isDeep]) => isParent(step) && !isDeep)) {
      this.#looksUp ||= before.length > 0;
      return { up: before.length, steps: [], attribute };
    }
    const steps = before.flatMap(([step, isDeep]) => {
      const matches = this.#elementTestOf(step);
      return matches ? { isDeep, matches } : [];
    });
    return steps.length === before.length ? { up: 0, steps, attribute } : undefined;
  }

  /** A predicate may ask only about attributes, as it is decided at the start tag. */
  #elementTestOf(step: Expression): ElementStep['matches'] | undefined {
    if (step.kind !== 'filter') return this.#namesOn('child', step);
    const own: Selection[] = [];
    const isOwnAttribute = ({ up, steps, attribute }: Route): boolean => up + steps.length === 0 && Boolean(attribute);
    const [base, predicate] = [this.#elementTestOf(step.base), this.#truthOf(step.predicate, own, isOwnAttribute)];
    if (!base || !predicate) return undefined;
    return (element) => {
      if (!base(element)) return false;
      for (const selection of own) selection.begin(element, []);
      return this.#judged(predicate);
    };
  }

  #namesOn(axis: 'child' | 'attribute', step: Expression): NameMatch | undefined {
    const isOnAxis = step.kind === 'step' && step.axis === axis;
    return isOnAxis && step.test.kind === 'name-test' ? this.#matchOf(step.test.name) : undefined;
  }

  /** Where nodes with a prefix and without one match, only the engine knows which of them stand side by side. */
  #noteSpelling(written: Name, node: XmlName): true {
    const hasPrefix = yieldsUnder(written, node);
    this.#needsEngine ||= (this.#hadPrefix.get(written) ?? hasPrefix) !== hasPrefix;
    this.#hadPrefix.set(written, hasPrefix);
    return true;
  }

  /** A name with no prefix matches in any namespace. */
  #matchOf(written: Name): NameMatch {
    const { uri, prefix, local } = written;
    const hasLocal: NameMatch = (name) => local === '*' || name.local === local;
    if (uri === undefined && prefix === undefined) return (name) => hasLocal(name) && this.#noteSpelling(written, name);
    if (prefix === '*') return hasLocal;
    if (prefix === undefined || Object.hasOwn(this.#prefixes, prefix)) {
      const wanted = uri ?? this.#prefixes[prefix as string];
      return (name) => hasLocal(name) && name.uri === wanted;
    }
    this.#inputPrefixes.set(prefix, undefined);
    return (name) => {
      if (!hasLocal(name) || name.uri === '') return false;
      const wanted = this.#inputPrefixes.get(prefix);
      // A later element may yet give the prefix this namespace.
      this.#needsEngine ||= wanted === undefined;
      return name.uri === wanted;
    };
  }
}
