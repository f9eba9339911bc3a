// Follows the nodes of a record's tree through the instructions of a stylesheet.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { downwardPath, type Expression } from '@resultdoc/xpath';
import { Code } from '../../stylesheet/code.js';
import { declaredType } from '../../stylesheet/declared-types.js';
import { modesOf } from '../../stylesheet/modes.js';
import { declaredName, FUNC, isXsl, standardAttribute, XSL } from '../../stylesheet/xslt-tree.js';
import type { Analysis } from './context.js';
import { Evaluator } from './expressions.js';
import type { AnalysisOptions } from './findings.js';
import { analyseNumbering } from './numbering.js';
import { Operands } from './operands.js';
import { analyzeMatch } from './patterns.js';
import { FOREIGN, isAncestor, isInSource, LEFT_OUT, type Region } from './regions.js';
import { defaultModeOf, type Rule } from './rules.js';
import { ATOMIC, type Focus, floorIn, GROUPS, INNER, joined, NOTHING, type Value } from './values.js';

/** The focus, and what else an instruction inherits. */
export interface State extends Focus {
  mode: string;
  rule: Rule | undefined;
  /** Whether the nodes that an instruction gives are copied, and not handed on as they are. */
  copies: boolean;
}

interface Selection extends Pick<Focus, 'regions' | 'position' | 'floor'> {
  code: Code;
  tree: Expression | undefined;
}

/** The declarations that instructions refer to. */
export interface Templates {
  /** Gives the value of the rule, and whether the built-in rule may be used. `after` is for xsl:next-match. */
  apply(mode: string, state: State, after?: (rule: Rule) => boolean): { value: Value; isBuiltIn: boolean };
  call(name: string, state: State): Value;
  useAttributeSets(element: TreeElement, names: string, state: State): void;
  /** Whether a template declares an atomic type for a parameter of this name. */
  atomizesParam(name: string): boolean;
}

export const isAtomicType = (element: TreeElement): boolean => declaredType(element)?.item?.kind === 'atomic-type';

/** The key of the shared value of all template parameters with a name. */
const paramKey = (element: TreeElement): string => `param ${declaredName(element)}`;

/** Their content is not a part of their parent's. */
const NOT_CONTENT = ['sort', 'with-param', 'fallback'];

export class Instructions {
  /** For each xsl:apply-templates that has no `select`, the one that it stands for. */
  readonly defaultSelects = new Map<TreeElement, Code>();
  readonly #analysis: Analysis;
  readonly #operands: Operands;
  readonly #templates: Templates;
  readonly #options: AnalysisOptions;

  constructor(analysis: Analysis, templates: Templates, options: AnalysisOptions) {
    this.#analysis = analysis;
    this.#operands = new Operands(analysis);
    this.#templates = templates;
    this.#options = options;
  }

  /** The content of an element. `paramOf` gives what may be passed to one of its parameters. */
  content(
    parent: TreeElement,
    outer: State,
    paramOf = (param: TreeElement) => this.#analysis.shared.get(paramKey(param)),
  ): Value {
    const { code } = this.#analysis.stylesheet.entryOf(parent);
    let state = outer;
    const values: Value[] = [];
    for (const child of parent.children) {
      if (!isElement(child)) this.#operands.output(code.get(child), state);
      else if (isXsl(child, 'variable', 'param')) {
        const own = this.variable(child, state);
        const value = child.local === 'param' ? joined([own, paramOf(child)]) : own;
        state = { ...state, variables: new Map(state.variables).set(child, value) };
      } else if (!isXsl(child, ...NOT_CONTENT)) values.push(this.#instruction(child, state));
    }
    return joined(values);
  }

  variable(element: TreeElement, state: State, isAtomized = isAtomicType(element)): Value {
    const [code, tree] = this.#operands.expression(element, 'select', state);
    if (!code || !tree) {
      const copies = isAtomized || declaredType(element) === undefined;
      return joined([ATOMIC, this.content(element, { ...state, floor: INNER, copies })]);
    }
    const evaluator = new Evaluator(this.#analysis, code);
    const value = evaluator.value(tree, state);
    return isAtomized ? { regions: [FOREIGN], gaps: evaluator.atomized(tree, state, value) } : value;
  }

  #instruction(element: TreeElement, state: State): Value {
    const { stylesheet } = this.#analysis;
    const sets = standardAttribute(element, 'use-attribute-sets');
    if (sets !== undefined) this.#templates.useAttributeSets(element, sets, state);
    for (const code of stylesheet.entryOf(element).code.values())
      if (code.fault || code.purpose.generates === 'dynamic') this.#analysis.findings.opaque ??= code;
    const isExtension = stylesheet.entryOf(element).setting.extensions.includes(element.uri);
    if (element.uri === FUNC) return this.#sequence(element, state);
    if (isExtension && ['document', 'output', 'write'].includes(element.local)) return this.#result(element, state);
    if (element.uri !== XSL) return this.#construction(element, state);
    switch (element.local) {
      case 'apply-templates':
        return this.#applyTemplates(element, state);
      case 'call-template':
        this.#passParams(element, state);
        return this.#templates.call(declaredName(element) ?? '', state);
      case 'next-match':
      case 'apply-imports':
        return this.#nextRule(element, state);
      case 'for-each':
      case 'for-each-group':
      case 'iterate':
      case 'perform-sort':
        return this.#loop(element, state);
      case 'if':
      case 'when':
        return this.#operands.decisive(element, 'test', state)?.regions.length === 0
          ? NOTHING
          : this.content(element, state);
      case 'assert':
        this.#operands.decisive(element, 'test', state);
        return this.#sequence(element, state);
      case 'sequence':
      case 'choose':
      case 'otherwise':
      case 'try':
      case 'catch':
      case 'fork':
      case 'on-empty':
      case 'on-non-empty':
      case 'where-populated':
      case 'break':
      case 'on-completion':
        return this.#sequence(element, state);
      case 'map':
      case 'map-entry':
        this.#operands.output(this.#operands.expression(element, 'key', state)[0], state);
        return this.#sequence(element, { ...state, copies: false });
      case 'next-iteration':
        this.#passParams(element, state);
        return NOTHING;
      case 'copy':
        return this.#copy(element, state);
      case 'result-document':
        return this.#result(element, state);
      case 'number':
        return this.#number(element, state);
      case 'evaluate':
        return this.#evaluate(element, state);
      case 'merge':
        return this.#merge(element, state);
      case 'analyze-string':
      case 'source-document':
        for (const code of this.#operands.attributeCode(element)) this.#operands.output(code, state);
        return this.content(element, this.#entering([FOREIGN], 'local', state));
      default:
        return this.#construction(element, state);
    }
  }

  /** An instruction that makes a node of its attributes' values and of its content. */
  #construction(element: TreeElement, state: State): Value {
    for (const code of this.#operands.attributeCode(element)) this.#operands.output(code, state);
    const inside = this.content(element, {
      ...state,
      copies: state.copies || !isXsl(element, 'matching-substring', 'non-matching-substring'),
    });
    return joined([ATOMIC, inside]);
  }

  #sequence(element: TreeElement, state: State): Value {
    const [code, tree] = this.#operands.expression(element, 'select', state);
    if (state.copies) this.#operands.output(code, state);
    const selected = code && tree && new Evaluator(this.#analysis, code).value(tree, state);
    return joined([{ regions: selected?.regions ?? [], gaps: [] }, this.content(element, state)]);
  }

  #copy(element: TreeElement, state: State): Value {
    const selected = this.#operands.decisive(element, 'select', state);
    const inside = selected ? this.#entering(selected.regions, 'local', state) : state;
    this.content(element, { ...inside, copies: true });
    return ATOMIC;
  }

  /**
   * The outer code runs once for each record. If it makes a result whose name is the same each time, that would be an index of
   * one record, unless the results are merged.
   */
  #result(element: TreeElement, state: State): Value {
    const { findings, regions } = this.#analysis;
    const gaps = this.#operands.attributeCode(element).flatMap((code) => this.#operands.output(code, state));
    const isPrincipal = isXsl(element) && !attributeOf(element, 'href');
    const isOfOneRecord = gaps.length > 0 || isPrincipal || this.#options.merges;
    const { ancestors, headerNames } = regions.shape;
    const isEmptyGroup = (region: Region): boolean =>
      isAncestor(region) &&
      region.level > 1 &&
      headerNames?.includes(ancestors[region.level - 1]?.local ?? '') === true;
    const isLost = state.regions.includes(LEFT_OUT)
      ? headerNames?.length !== 0
      : state.floor !== INNER && state.regions.some(isEmptyGroup);
    if (isLost && !isPrincipal) findings.lostResult ??= element;
    this.content(element, { ...state, floor: isOfOneRecord ? state.floor : INNER, copies: true });
    return NOTHING;
  }

  #number(element: TreeElement, state: State): Value {
    for (const name of ['value', 'format', 'start-at'])
      this.#operands.output(this.#operands.expression(element, name, state)[0], state);
    const numbered = this.#operands.decisive(element, 'select', state)?.regions ?? state.regions;
    if (attributeOf(element, 'value') === undefined) analyseNumbering(element, numbered, state, this.#analysis);
    return ATOMIC;
  }

  /** Its XPath is given the same checks when it is known. */
  #evaluate(element: TreeElement, state: State): Value {
    const { findings, regions } = this.#analysis;
    const [code, xpath] = this.#operands.expression(element, 'xpath', state);
    this.#operands.output(code, state);
    const params = element.children.filter((child) => isXsl(child, 'with-param'));
    const given = joined([
      ...['context-item', 'with-params'].flatMap((name) => this.#operands.decisive(element, name, state) ?? []),
      ...params.map((param) => this.variable(param, { ...state, floor: INNER })),
    ]);
    if (!given.regions.some(isInSource)) return ATOMIC;
    if (xpath && !this.#options.isolated) findings.evaluated.add(xpath);
    return joined([ATOMIC, { regions: regions.along('descendant-or-self', [regions.at(0)]), gaps: [] }]);
  }

  #merge(element: TreeElement, state: State): Value {
    const parts = element.children.filter(isElement);
    const items = parts
      .filter((part) => isXsl(part, 'merge-source'))
      .map((source) => {
        const anchors = this.#operands.decisive(source, 'for-each-item', state)?.regions ?? [...state.regions, FOREIGN];
        const selected =
          this.#operands.decisive(source, 'select', { ...state, regions: anchors, floor: INNER }) ?? NOTHING;
        this.content(source, this.#entering(selected.regions, 'local', { ...state, floor: INNER }));
        return selected;
      });
    const { regions } = this.#analysis.shared.add(GROUPS, joined(items));
    const inside = this.#entering(regions, 'local', { ...state, floor: INNER });
    return joined(parts.filter((part) => isXsl(part, 'merge-action')).map((action) => this.content(action, inside)));
  }

  #applyTemplates(element: TreeElement, state: State): Value {
    const { findings, stylesheet, steps } = this.#analysis;
    this.#passParams(element, state);
    const [written = ''] = modesOf(element, defaultModeOf(stylesheet.entryOf(element).parent));
    const mode = written === '#current' ? state.mode : written;
    const { code, tree, regions, position, floor } = this.#selection(element, state);
    if (!tree) return NOTHING;
    if (regions.some(({ kind }) => kind === 'header')) findings.askingForHeader.add(tree);
    const values = regions.map((region) => {
      const inside = this.#entering([region], position, { ...state, floor });
      this.#sortKeys(element, inside);
      const { value, isBuiltIn } = this.#templates.apply(mode, inside);
      if (isBuiltIn && isAncestor(region) && inside.floor === INNER) {
        const check = { from: 'self', path: steps.contentPath, level: region.level } as const;
        findings.guard({ code, node: tree }, { on: 'value', check }, [region.level], state);
      }
      return value;
    });
    return joined(values);
  }

  #nextRule(element: TreeElement, state: State): Value {
    this.#passParams(element, state);
    const { rule: current } = state;
    const isImported = (rule: Rule): boolean => rule.precedence < (current?.precedence ?? Number.POSITIVE_INFINITY);
    const follows = (rule: Rule): boolean =>
      isImported(rule) ||
      (element.local === 'next-match' &&
        rule.precedence === current?.precedence &&
        rule.priority <= current.priority &&
        rule !== current);
    const values = state.regions.map((region) => {
      const { value, isBuiltIn } = this.#templates.apply(state.mode, { ...state, regions: [region] }, follows);
      if (isBuiltIn && isAncestor(region) && state.floor === INNER && !this.#options.isolated)
        this.#analysis.findings.builtInOnAncestor.add(element);
      return value;
    });
    return joined(values);
  }

  #loop(element: TreeElement, state: State): Value {
    const { code, tree, regions, position, floor } = this.#selection(element, state);
    if (!tree) return this.content(element, state);
    if (element.local === 'for-each-group') this.#analysis.shared.add(GROUPS, { regions, gaps: [] });
    if (regions.includes(LEFT_OUT)) this.#analysis.findings.passingHeader.add(tree);
    const others = regions.filter((region) => !isAncestor(region) && region !== LEFT_OUT);
    const parts = [...regions.filter((region) => !others.includes(region)).map((region) => [region]), others];
    const values = parts
      .filter((part) => part.length > 0)
      .map((part) => {
        const inside = this.#entering(part, position, { ...state, floor });
        this.#sortKeys(element, inside);
        for (const name of ['group-by', 'group-adjacent'])
          this.#operands.output(this.#operands.expression(element, name, inside)[0], inside);
        for (const name of ['group-starting-with', 'group-ending-with'])
          for (const region of part) this.#match(this.#analysis.stylesheet.codeOf(element, name), region, inside);
        return element.local === 'perform-sort' ? { regions: part, gaps: [] } : this.content(element, inside);
      });
    if (element.local === 'perform-sort' && state.copies) this.#operands.output(code, state);
    return joined(values);
  }

  #match(code: Code | undefined, region: Region, state: State): void {
    if (code) for (const tree of code.trees) analyzeMatch(tree, region, state, new Evaluator(this.#analysis, code));
  }

  /** What a loop is over. Only one that takes each of its nodes by itself, in their order, may be given a record at a time. */
  #selection(element: TreeElement, state: State): Selection {
    const { findings, steps } = this.#analysis;
    const [own] = this.#operands.expression(element, 'select', state);
    const code = own ?? this.#defaultSelect(element, state);
    const tree = own || element.local === 'apply-templates' ? code.trees[0] : undefined;
    const { regions, gaps, route } = tree ? new Evaluator(this.#analysis, code).value(tree, state) : NOTHING;
    const isPlain =
      isXsl(element, 'for-each', 'apply-templates') && !element.children.some((child) => isXsl(child, 'sort'));
    const isOverRecords = gaps.length > 0 && isPlain && gaps.every(({ form }) => form === 'nodes');
    if (tree && !isOverRecords) steps.refuseGaps(gaps, { code, node: tree }, state);
    const isPartial = isOverRecords || regions.includes(LEFT_OUT);
    const position = isPartial
      ? findings.sourceOf(route && { level: route.level, path: downwardPath(route.alternatives) })
      : 'local';
    return { code, tree, regions, position, floor: isPlain ? state.floor : INNER };
  }

  #defaultSelect(element: TreeElement, state: State): Code {
    const { setting } = this.#analysis.stylesheet.entryOf(element);
    const code =
      this.defaultSelects.get(element) ?? new Code('node()', { role: 'expression', isStatic: false }, setting);
    this.defaultSelects.set(element, code);
    return this.#operands.reached(code, state);
  }

  #entering(regions: readonly Region[], position: string, state: State): State {
    const floor = Math.max(...regions.map((region) => (region === LEFT_OUT ? INNER : floorIn(region, state))));
    return { ...state, regions, current: state.current.includes(LEFT_OUT) ? [LEFT_OUT] : regions, position, floor };
  }

  #sortKeys(element: TreeElement, state: State): void {
    for (const sort of element.children) if (isXsl(sort, 'sort')) this.#construction(sort, { ...state, floor: INNER });
  }

  #passParams(element: TreeElement, state: State): void {
    for (const param of element.children.filter((child) => isXsl(child, 'with-param'))) {
      const value = this.variable(
        param,
        state,
        isAtomicType(param) || this.#templates.atomizesParam(declaredName(param) ?? ''),
      );
      this.#analysis.shared.add(paramKey(param), value);
    }
  }
}
