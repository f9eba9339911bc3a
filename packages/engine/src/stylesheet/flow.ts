// Data flow: where the items that an expression gives may go, unchanged, through variables, parameters and functions. It
// lets a rule leave alone the code that a faulty value cannot reach.

import type { TreeElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { childrenOf } from '@resultdoc/xpath';
import { focusOf } from './focus.js';
import type { Entry, Stylesheet } from './model.js';
import { FN, namespaceOf, standard } from './names.js';
import type { Position } from './positions.js';
import {
  buildsNodes,
  calledAround,
  calledAt,
  isBinder,
  positionsOf,
  receiverOf,
  returnsSelection,
} from './positions.js';
import { callsTemplates, declaredName, FUNC, hasAttribute, isXsl } from './xslt-tree.js';

/**
 * An expression, or an element that has a value: a variable, a function, or an instruction. `containers` stands for all
 * maps, arrays and function items, and `rules` for what template rules return.
 */
export type Vertex = Expression | TreeElement | 'containers' | 'rules';

const HANDING_ON = standard(`head tail reverse subsequence remove insert-before unordered zero-or-one one-or-more
  exactly-one trace filter sort data min max distinct-values innermost outermost`);
const HIGHER_ORDER = standard('for-each for-each-pair fold-left fold-right apply filter sort');
const OF_THE_FOCUS = standard('string data normalize-space string-length');
const CONTAINERS = ['/map', '/array'].map((part) => namespaceOf(FN) + part);

const usesContainers = (name: string): boolean => CONTAINERS.includes(namespaceOf(name)) || HIGHER_ORDER.has(name);
const paramsIn = ({ children }: TreeElement): TreeElement[] => children.filter((child) => isXsl(child, 'param'));

/** Whether a node gives the items of one of its children. */
function handsOn(parent: Expression, child: Expression): boolean {
  switch (parent.kind) {
    case 'group':
    case 'sequence':
      return true;
    case 'if':
      return child !== parent.test;
    case 'filter':
      return child === parent.base;
    case 'binding':
      return child === parent.body && (parent.keyword === 'let' || parent.keyword === 'for');
    case 'path':
      return child === parent.right;
    case 'binary':
      return parent.operator === '!' && child === parent.right;
    case 'type-test':
      return parent.operator === 'treat';
    default:
      return false;
  }
}

export class Flow {
  readonly positions: ReadonlyMap<Expression, Position>;
  readonly #stylesheet: Stylesheet;
  readonly #edges = new Map<Vertex, Vertex[]>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
    this.positions = stylesheet.once(positionsOf);
    for (const position of this.positions.values()) {
      for (const source of this.#sourcesOf(position)) this.#link(source, position.node);
      for (const target of this.#targetsOf(position)) this.#link(position.node, target);
    }
    this.#linkParams();
    for (const entry of stylesheet.entries) this.#linkInstruction(entry);
  }

  get vertices(): Set<Vertex> {
    return new Set([...this.positions.keys(), ...this.#edges.keys()]);
  }

  /** Where the items of a vertex go next. */
  next(vertex: Vertex): readonly Vertex[] {
    return this.#edges.get(vertex) ?? [];
  }

  /** Undefined for a vertex that is no expression. */
  positionOf(vertex: Vertex): Position | undefined {
    return this.positions.get(vertex as Expression);
  }

  /** All that the items of `sources` may reach, with the sources. `next` may add or remove edges. */
  reach(sources: Iterable<Vertex>, next = (vertex: Vertex): readonly Vertex[] => this.next(vertex)): Set<Vertex> {
    const reached = new Set(sources);
    for (const vertex of reached) for (const target of next(vertex)) reached.add(target);
    return reached;
  }

  #link(source: Vertex, target: Vertex): void {
    const targets = this.#edges.get(source);
    if (targets) targets.push(target);
    else this.#edges.set(source, [target]);
  }

  /** What a node takes its items from, apart from its children. */
  #sourcesOf(position: Position): readonly Vertex[] {
    const { node, code, entry } = position;
    const name = calledAt(position) ?? '';
    const binder = code.binders.get(node);
    if (binder?.kind === 'global') return this.#stylesheet.declared('variable', binder.name);
    if (binder?.kind === 'local') return [binder.element];
    if (binder) return [binder.kind === 'parameter' ? 'containers' : binder.value];
    if (node.kind === 'lookup' || node.kind === 'dynamic-call' || usesContainers(name)) return ['containers'];
    if (node.kind === 'context-item' || (OF_THE_FOCUS.has(name) && childrenOf(node).length === 0)) {
      const focus = focusOf(position, this.#stylesheet);
      return focus ? [focus.node] : [];
    }
    if (name === `${FN}current-group`) return this.#ofGrouping(entry, 'select');
    if (name === `${FN}current-grouping-key`) return this.#ofGrouping(entry, 'group-by', 'group-adjacent');
    return this.#stylesheet.declared('function', name);
  }

  #ofGrouping(inner: Entry | undefined, ...attributes: string[]): Expression[] {
    if (!inner) return [];
    const own = isXsl(inner.element, 'for-each-group')
      ? attributes.flatMap((name) => this.#stylesheet.codeOf(inner.element, name)?.trees ?? [])
      : [];
    return [...own, ...this.#ofGrouping(inner.parent, ...attributes)];
  }

  #targetsOf(position: Position): Vertex[] {
    const { node, parent, entry, attribute } = position;
    if (!parent) {
      if (!entry || attribute !== 'select') return [];
      const { element } = entry;
      if (isBinder(element) || returnsSelection(element) || element.uri === FUNC) return [element];
      return isXsl(element, 'map-entry') ? ['containers'] : [];
    }
    if (handsOn(parent, node)) return [parent];
    if (['map', 'array', 'inline-function', 'dynamic-call'].includes(parent.kind)) return ['containers'];
    if (parent.kind !== 'call') return [];
    const name = calledAround(position) ?? '';
    const index = parent.args.indexOf(node);
    return [
      ...this.#stylesheet.declared('function', name).flatMap((declaration) => paramsIn(declaration)[index] ?? []),
      ...(HANDING_ON.has(name) || /}node-?set$/.test(name) ? [parent] : []),
      ...(usesContainers(name) ? (['containers'] as const) : []),
    ];
  }

  /** An xsl:with-param may reach any parameter of its name that is not global, and not a function's. */
  #linkParams(): void {
    const { entries } = this.#stylesheet;
    const firstByName = new Map<string | undefined, TreeElement>();
    for (const { element } of entries.filter((entry) => isXsl(entry.element, 'with-param'))) {
      // The first of a name stands for them all, which keeps the number of edges linear.
      const first = firstByName.get(declaredName(element));
      if (first) this.#link(element, first);
      else firstByName.set(declaredName(element), element);
    }
    for (const { element, parent } of entries) {
      const takesPassed = isXsl(element, 'param') && parent && isXsl(parent.element, 'template', 'iterate');
      const passed = takesPassed && firstByName.get(declaredName(element));
      if (passed) this.#link(passed, element);
    }
  }

  #linkInstruction(entry: Entry): void {
    const { element } = entry;
    if (isXsl(element, 'template') && hasAttribute(element, 'match')) this.#link(element, 'rules');
    if (isXsl(element, 'map-entry')) this.#link(element, 'containers');
    if (isXsl(element, 'call-template'))
      for (const template of this.#stylesheet.declared('template', declaredName(element) ?? ''))
        this.#link(template, element);
    else if (callsTemplates(element)) this.#link('rules', element);
    const returnsItems =
      callsTemplates(element) || returnsSelection(element) || isXsl(element, 'evaluate') || element.uri === FUNC;
    const receiver = returnsItems ? receiverOf(entry)?.element : undefined;
    if (receiver && !buildsNodes(receiver)) this.#link(element, receiver);
  }
}

/** To be asked with `once`. */
export const flowOf = (stylesheet: Stylesheet): Flow => new Flow(stylesheet);
