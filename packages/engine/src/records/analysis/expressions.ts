// Follows the nodes of a record's tree through XPath, and notes where it may need more than that tree has.
import {
  type Axis,
  type Binary,
  type Binding,
  childrenOf,
  type Expression,
  type Filter,
  type NodeTest,
  oneStepPath,
  type Path,
  type Step,
  unfiltered,
  ungrouped,
} from '@resultdoc/xpath';
import { runtimeName } from '../../runtime-names.js';
import type { Binder, Code } from '../../stylesheet/code.js';
import { MAY_GIVE_POSITION, XS } from '../../stylesheet/names.js';
import { mayBe } from '../../stylesheet/types.js';
import { callValue, referenceValue } from './calls.js';
import type { Analysis, Evaluation } from './context.js';
import type { Site } from './findings.js';
import { FOREIGN, isAncestor, isInSource, LEFT_OUT, type Region } from './regions.js';
import { ANY_NODE, type Move, nameAskedBy, testOf } from './steps.js';
import {
  ARGUMENTS,
  ATOMIC,
  type Focus,
  floorIn,
  type Gap,
  INNER,
  inForm,
  isOuter,
  joined,
  NOTHING,
  type Value,
} from './values.js';

const IN_ORDER: readonly Axis[] = ['child', 'attribute', 'self'];

/** The predicates of `a[1][2]`, from left to right. */
const predicatesOf = (node: Expression): Expression[] =>
  node.kind === 'filter' ? [...predicatesOf(node.base), node.predicate] : [];

/** Whether an expression asks for the position or the size of its own focus. */
function asksPosition(node: Expression, code: Code): boolean {
  if (code.isCallOf(node, MAY_GIVE_POSITION)) return true;
  const changesFocus =
    node.kind === 'filter' || node.kind === 'path' || (node.kind === 'binary' && node.operator === '!');
  return childrenOf(node)
    .slice(0, changesFocus ? 1 : undefined)
    .some((child) => asksPosition(child, code));
}

/** Whether it selects only nodes at or below its context node, by steps. */
function isDownward(given: Expression | undefined): boolean {
  const node = given && unfiltered(ungrouped(unfiltered(given)));
  if (node?.kind === 'step') return [...IN_ORDER, 'descendant', 'descendant-or-self'].includes(node.axis);
  if (node?.kind === 'path') return isDownward(node.left) && isDownward(node.right);
  if (node?.kind === 'sequence') return node.items.every(isDownward);
  return (
    node?.kind === 'context-item' ||
    (node?.kind === 'binary' && node.operator === '|' && childrenOf(node).every(isDownward))
  );
}

export class Evaluator implements Evaluation {
  readonly analysis: Analysis;
  readonly code: Code;

  constructor(analysis: Analysis, code: Code) {
    this.analysis = analysis;
    this.code = code;
  }

  site(node: Expression): Site {
    return { code: this.code, node };
  }

  value(node: Expression, focus: Focus): Value {
    switch (node.kind) {
      case 'literal':
      case 'placeholder':
        return ATOMIC;
      case 'context-item':
        return { regions: focus.regions, gaps: [], route: routeFrom(focus.regions) };
      case 'variable':
        return this.#variable(node, focus);
      case 'group':
        return node.content ? this.value(node.content, focus) : NOTHING;
      case 'sequence':
      case 'map':
      case 'array':
        return joined(childrenOf(node).map((child) => this.value(child, focus)));
      case 'step':
      case 'filter':
        return this.#filtered(node, focus);
      case 'path':
        return this.#path(node, focus);
      case 'binary':
        return this.#binary(node, focus);
      case 'unary':
        return this.#atomic([node.operand], 'single', focus);
      case 'type-test':
        if (node.operator === 'treat') return this.value(node.operand, focus);
        if (node.operator !== 'instance') return this.#atomic([node.operand], 'single', focus);
        return { regions: [FOREIGN], gaps: this.whole(this.value(node.operand, focus), node, focus) };
      case 'if': {
        const gaps = this.whole(this.value(node.test, focus), node.test, focus);
        return joined([{ regions: [], gaps }, this.value(node.whenTrue, focus), this.value(node.whenFalse, focus)]);
      }
      case 'binding':
        return this.#binding(node, focus);
      case 'call':
        return callValue(node, focus, this);
      case 'function-reference':
        return referenceValue(node, focus, this);
      case 'inline-function': {
        const inner = { ...focus, regions: [], floor: INNER };
        return joined([ATOMIC, node.body ? this.value(node.body, inner) : NOTHING]);
      }
      case 'dynamic-call': {
        const args = node.args.map((argument) => this.passedOn(argument, focus));
        return joined([ATOMIC, this.value(node.callee, focus), ...args]);
      }
      case 'lookup': {
        const base = node.base ? this.value(node.base, focus) : { regions: focus.regions, gaps: [] };
        return joined([base, this.#atomic(node.key ? [node.key] : [], 'items', focus)]);
      }
    }
  }

  atomized(node: Expression, focus: Focus, value = this.value(node, focus)): Gap[] {
    return this.analysis.steps.readContent(value, this.site(node), 'value', focus);
  }

  whole({ gaps }: Pick<Value, 'gaps'>, node: Expression, focus: Focus): Gap[] {
    const many = gaps.filter(({ form }) => form !== 'single');
    this.analysis.steps.refuseGaps(many, this.site(node), focus);
    return gaps.filter(({ form }) => form === 'single');
  }

  passedOn(node: Expression, focus: Focus): Value {
    const value = this.value(node, focus);
    const gaps = this.whole({ gaps: this.atomized(node, focus, value) }, node, focus);
    this.analysis.shared.add(ARGUMENTS, { regions: value.regions, gaps: [] });
    return { regions: value.regions, gaps };
  }

  /** As `#predicate`, for one of a child step, where a position counts the siblings that pass `test`. */
  predicateOnChild(
    predicate: Expression,
    test: NodeTest,
    regions: readonly Region[],
    focus: Focus,
    shown: Expression,
  ): Region[] {
    const { regions: tree, findings } = this.analysis;
    const levels = tree
      .along('parent', regions.filter(isInSource))
      .filter(isAncestor)
      .map(({ level }) => level);
    if (test.kind !== 'attribute' && levels.some((level) => level > 0) && this.#mayBePosition(predicate)) {
      const written = this.code.text.slice(predicate.start, predicate.end);
      const unless = asksPosition(predicate, this.code) ? undefined : `not((${written}) instance of ${XS}numeric)`;
      const check = { from: 'parent', path: oneStepPath([test], false) } as const;
      findings.guard(this.site(predicate), { on: 'context', check, unless }, levels, focus, shown);
    }
    return this.#predicate(predicate, regions, focus);
  }

  /** Gives the regions that may pass a predicate. */
  #predicate(predicate: Expression, regions: readonly Region[], focus: Focus): Region[] {
    const inner = { ...focus, floor: INNER, position: 'local' };
    const present = regions.filter((region) => region !== LEFT_OUT);
    if (present.length > 0) this.value(predicate, { ...inner, regions: present });
    if (present.length === regions.length) return present;
    const ofLeftOut = this.value(predicate, { ...inner, regions: [LEFT_OUT], current: [LEFT_OUT] });
    return ofLeftOut.regions.length > 0 ? [...regions] : present;
  }

  #mayBePosition(predicate: Expression): boolean {
    return asksPosition(predicate, this.code) || mayBe(this.analysis.types.of(predicate, this.code), 'number');
  }

  #atomic(operands: Expression[], form: Gap['form'], focus: Focus): Value {
    return {
      regions: [FOREIGN],
      gaps: inForm(
        form,
        operands.flatMap((operand) => this.atomized(operand, focus)),
      ),
    };
  }

  #variable(node: Expression, focus: Focus): Value {
    const value = this.#valueOf(this.code.binders.get(node) as Binder, focus);
    const beyond = value.gaps.filter(({ level }) => !isOuter(level, focus));
    if (beyond.length === 0) return value;
    this.analysis.steps.refuseGaps(beyond, this.site(node), focus);
    return { regions: value.regions, gaps: value.gaps.filter((gap) => !beyond.includes(gap)) };
  }

  #valueOf(binder: Binder, { variables }: Focus): Value {
    if (binder.kind === 'global') return this.analysis.declarations.global(binder.name);
    if (binder.kind === 'parameter') return joined([ATOMIC, this.analysis.shared.get(ARGUMENTS)]);
    return variables.get(binder.kind === 'local' ? binder.element : binder.value) ?? ATOMIC;
  }

  #binding(node: Binding, outer: Focus): Value {
    let focus = outer;
    const gaps: Gap[] = [];
    for (const { value: expression } of node.clauses) {
      let value = this.value(expression, focus);
      if (node.keyword !== 'let' && value.gaps.length > 0) {
        gaps.push(...inForm('items', value.gaps));
        value = { regions: value.regions, gaps: [] };
        focus = { ...focus, floor: INNER };
      }
      focus = { ...focus, variables: new Map(focus.variables).set(expression, value) };
    }
    const result = joined([{ regions: [], gaps }, this.value(node.body, focus)]);
    if (node.keyword === 'let' || node.keyword === 'for') return result;
    return { regions: [FOREIGN], gaps: this.whole(result, node, outer) };
  }

  #binary(node: Binary, focus: Focus): Value {
    const { operator, left, right } = node;
    if (operator === '!') return this.#forEach(this.value(left, focus), right, focus);
    if (['|', 'intersect', 'except'].includes(operator)) {
      const [a, b] = [this.value(left, focus), this.value(right, focus)];
      if (operator !== '|') return { regions: a.regions, gaps: joined([a, b]).gaps };
      const isOneRoute = a.route && b.route && a.route.level === b.route.level;
      const alternatives = [a, b].flatMap(({ route }) => route?.alternatives ?? []);
      return { ...joined([a, b]), route: isOneRoute ? { level: a.route?.level ?? 0, alternatives } : undefined };
    }
    const isOnNodes = ['and', 'or', 'is', '<<', '>>'].includes(operator);
    const isGeneral = ['=', '!=', '<', '<=', '>', '>='].includes(operator);
    if (!isOnNodes && !isGeneral) return this.#atomic([left, right], 'single', focus);
    const gaps = [left, right].flatMap((each) =>
      isOnNodes ? this.value(each, focus).gaps : this.atomized(each, focus),
    );
    return { regions: [FOREIGN], gaps: this.whole({ gaps }, node, focus) };
  }

  /** The right operand of `/` or `!`. */
  #forEach(left: Value, right: Expression, focus: Focus): Value {
    const position = left.gaps.length > 0 ? 'unknown' : 'local';
    const ancestors = left.regions.filter(isAncestor);
    const others = left.regions.filter((region) => !isAncestor(region));
    const floor = Math.min(...ancestors.map((region) => floorIn(region, focus)));
    const values = [
      ancestors.length > 0 ? this.value(right, { ...focus, regions: ancestors, floor, position }) : NOTHING,
      others.length > 0 ? this.value(right, { ...focus, regions: others, floor: INNER, position }) : NOTHING,
    ];
    const gaps = isDownward(right) ? left.gaps : inForm('items', left.gaps);
    return joined([{ regions: [], gaps }, ...values]);
  }

  #path(node: Path, focus: Focus): Value {
    const left = node.left ? this.value(node.left, focus) : this.root(focus.regions);
    if (!node.right) return left;
    const step = unfiltered(node.right);
    const isPlain = step.kind === 'step' && (step.axis === 'child' || step.axis === 'attribute');
    const isDeep = node.operator === '//';
    const route = step === node.right && step.kind === 'step' ? this.#extended(left.route, step, isDeep) : undefined;
    if (!isDeep) return { ...this.#forEach(left, node.right, focus), route };

    const test = isPlain ? this.#narrowedTest(step, node.right) : ANY_NODE;
    const axis = test.kind === 'attribute' || !isPlain ? 'descendant-or-self' : 'descendant';
    const site = this.site(node.left ?? node);
    const move: Move = { axis, test, from: left.regions, site, on: node.left ? 'value' : 'context', shown: node };
    const below = this.analysis.steps.take(node.left ? move : { ...move, startsAtRoot: true }, focus);
    const found = joined([{ regions: [], gaps: left.gaps }, below]);
    if (!isPlain) return this.#forEach(found, node.right, focus);
    const regions = predicatesOf(node.right).reduce(
      (kept, predicate) => this.predicateOnChild(predicate, test, kept, focus, node),
      found.regions,
    );
    return { regions, gaps: found.gaps, route };
  }

  root(regions: readonly Region[]): Value {
    const roots = [...new Set(regions.map((region) => (isInSource(region) ? this.analysis.regions.at(0) : FOREIGN)))];
    return { regions: roots, gaps: [], route: routeFrom(roots) };
  }

  #filtered(node: Step | Filter, focus: Focus): Value {
    const base = unfiltered(node);
    const predicates = predicatesOf(node);
    const test = base.kind === 'step' ? this.#narrowedTest(base, node) : undefined;
    const value = base.kind === 'step' && test ? this.#step(base, test, node, focus) : this.value(base, focus);
    if (predicates.length === 0 && base.kind === 'step')
      return { ...value, route: this.#extended(routeFrom(focus.regions), base, false) };
    const childTest = base.kind === 'step' && base.axis === 'child' && value.gaps.length > 0 ? test : undefined;
    let { regions, gaps } = value;
    for (const predicate of predicates) {
      regions = childTest
        ? this.predicateOnChild(predicate, childTest, regions, focus, node)
        : this.#predicate(predicate, regions, focus);
      if (!childTest && this.#mayBePosition(predicate)) gaps = this.whole({ gaps }, node, focus);
    }
    return { regions, gaps };
  }

  /** `whole` is the step with its predicates. */
  #step({ axis }: Step, test: NodeTest, whole: Expression, focus: Focus): Value {
    // The nearest match is the same as in the whole input, if it is in the record.
    const last = predicatesOf(whole).find((predicate) => this.#mayBePosition(predicate));
    const isNearest = (axis === 'preceding' || axis === 'following') && last?.kind === 'literal';
    const written = this.code.text.slice(whole.start, whole.end);
    const unless = isNearest ? `exists(${written}[${runtimeName('IsInRecord')}(.)])` : undefined;
    const move: Move = { axis, test, from: focus.regions, site: this.site(whole), on: 'context', unless };
    return this.analysis.steps.take(move, focus);
  }

  /** `*[local-name() = 'head']` asks for no more than `*:head` does. */
  #narrowedTest(step: Step, whole: Expression): NodeTest {
    const test = testOf(step, this.code);
    const [first] = predicatesOf(whole);
    const local = first && test.kind === 'element' && !test.local ? nameAskedBy(first, this.code) : undefined;
    return local === undefined ? test : { ...test, local };
  }

  #extended(route: Value['route'], step: Step, afterDoubleSlash: boolean): Value['route'] {
    if (!route || !['child', 'attribute', 'descendant'].includes(step.axis)) return undefined;
    const next = { test: testOf(step, this.code), isDeep: afterDoubleSlash || step.axis === 'descendant' };
    return { level: route.level, alternatives: route.alternatives.map((steps) => [...steps, next]) };
  }
}

function routeFrom([region, ...others]: readonly Region[]): Value['route'] {
  return region && isAncestor(region) && others.length === 0 ? { level: region.level, alternatives: [[]] } : undefined;
}
