// Runs a stylesheet on the regions of a record's tree in the place of its nodes, from where the real run starts.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { type Expression, oneStepPath } from '@resultdoc/xpath';
import { expandName } from '../../params.js';
import type { Code } from '../../stylesheet/code.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { UNNAMED } from '../../stylesheet/modes.js';
import { typesOf } from '../../stylesheet/types.js';
import { declaredName, isXsl, scopeOf } from '../../stylesheet/xslt-tree.js';
import type { RecordShape } from '../contract.js';
import type { Analysis, Declarations, KeyDeclaration } from './context.js';
import { Evaluator } from './expressions.js';
import { type AnalysisOptions, Findings } from './findings.js';
import { Instructions, isAtomicType, type State, type Templates } from './instructions.js';
import { analyzeMatch, lastTestsOf } from './patterns.js';
import { FOREIGN, isAncestor, LEFT_OUT, type Region, Regions } from './regions.js';
import { builtInRuleOf, collectRules, defaultModeOf, type Rule } from './rules.js';
import { ANY_NODE, Steps } from './steps.js';
import { ATOMIC, type Focus, floorIn, INNER, joined, SharedValues, UNDECLARED, type Value } from './values.js';

/** Each name is `Q{namespace}local`, or for a mode one of the words that begin with "#". */
export interface Start {
  template: string | undefined;
  mode: string | undefined;
}

const paramsOf = ({ children }: TreeElement): TreeElement[] => children.filter((child) => isXsl(child, 'param'));

const keyOf = ({ regions, current, floor, position }: State): string =>
  `${regions.map(({ kind, level }) => kind + level)} ${current.includes(LEFT_OUT)} ${floor} ${position}`;

export class StylesheetAnalysis implements Declarations, Templates {
  readonly analysis: Analysis;
  readonly instructions: Instructions;
  readonly #options: AnalysisOptions;
  /** For each declaration, or each mode, the states that it has been followed in during this round. */
  readonly #visited = new Map<unknown, Set<string>>();
  readonly #dispatched = new Map<string, { value: Value; isBuiltIn: boolean }>();

  constructor(stylesheet: Stylesheet, shape: RecordShape, options: AnalysisOptions) {
    const regions = new Regions(shape);
    const findings = new Findings(regions, options);
    const steps = new Steps(regions, findings, options);
    const types = stylesheet.once(typesOf);
    this.#options = options;
    this.analysis = { stylesheet, types, regions, findings, steps, shared: new SharedValues(), declarations: this };
    this.instructions = new Instructions(this.analysis, this, options);
  }

  /** The state in which a run, or a global variable, starts. */
  get start(): State {
    const regions = [this.analysis.regions.at(0)];
    const focus = { regions, current: regions, floor: 0, position: 'local', variables: new Map() };
    return { ...focus, mode: UNNAMED, rule: undefined, copies: true };
  }

  run({ template, mode = '#default' }: Start): void {
    const { stylesheet, shared } = this.analysis;
    const first = mode === '#default' ? defaultModeOf(stylesheet.entryOf(stylesheet.principal.root)) : mode;
    shared.untilStable(() => {
      this.#visited.clear();
      this.#dispatched.clear();
      if (template) this.call(template, this.start);
      else this.apply(first, this.start);
    });
  }

  global(name: string): Value {
    const { stylesheet, shared } = this.analysis;
    const values = stylesheet.declared('variable', name).map((element) => {
      const value = this.#once(element, '', () => this.instructions.variable(element, this.start));
      return isXsl(element, 'param') ? joined([ATOMIC, value]) : value;
    });
    return values.length === 1 ? (values[0] as Value) : joined([ATOMIC, shared.get(UNDECLARED), ...values]);
  }

  function(name: string, { current }: Focus): Value {
    const { stylesheet, shared } = this.analysis;
    const isLeftOut = current.includes(LEFT_OUT);
    const values = stylesheet.declared('function', name).map((element) =>
      this.#once(element, String(isLeftOut), () => {
        // EXSLT's functions keep the focus of their caller.
        const regions = isXsl(element) ? [] : [FOREIGN, ...this.#wholeTree];
        const state = {
          ...this.start,
          regions,
          current: isLeftOut ? [LEFT_OUT] : regions,
          floor: INNER,
          copies: isAtomicType(element),
        };
        const params = paramsOf(element);
        return this.instructions.content(element, state, (param) => shared.get(`${name} ${params.indexOf(param)}`));
      }),
    );
    return joined([ATOMIC, ...values]);
  }

  atomizes(name: string, index: number): boolean {
    const params = this.analysis.stylesheet.declared('function', name).flatMap((each) => paramsOf(each)[index] ?? []);
    return params.length > 0 && params.every(isAtomicType);
  }

  atomizesParam(name: string): boolean {
    return this.analysis.stylesheet.once(atomicParamsOf).has(name);
  }

  keys(name: Expression | undefined, { setting }: Code): KeyDeclaration[] {
    const { stylesheet } = this.analysis;
    const wanted = name?.kind === 'literal' ? expandName(name.value, setting.namespaces) : undefined;
    return stylesheet.declarations.flatMap((element) => {
      const isWanted = isXsl(element, 'key') && (wanted ?? declaredName(element)) === declaredName(element);
      const match = isWanted ? stylesheet.codeOf(element, 'match') : undefined;
      if (!match) return [];
      const index = (regions: readonly Region[]): void => {
        for (const region of regions)
          this.#once(element, keyOf(this.#at(region)), () => this.#index(element, match, region));
      };
      return { tests: lastTestsOf(match), index };
    });
  }

  call(name: string, state: State): Value {
    const templates = this.analysis.stylesheet.declared('template', name);
    return joined(templates.map((template) => this.#template(template, state)));
  }

  useAttributeSets(user: TreeElement, names: string, state: State): void {
    const wanted = names
      .trim()
      .split(/\s+/)
      .map((name) => expandName(name, scopeOf(user)));
    for (const set of this.analysis.stylesheet.declarations) {
      if (!isXsl(set, 'attribute-set') || !wanted.includes(declaredName(set))) continue;
      this.#once(set, keyOf(state), () => {
        this.useAttributeSets(set, attributeOf(set, 'use-attribute-sets') ?? '', state);
        return this.instructions.content(set, state);
      });
    }
  }

  /** The state has one region. */
  apply(mode: string, state: State, after?: (rule: Rule) => boolean): { value: Value; isBuiltIn: boolean } {
    if (after) return this.#dispatch(mode, state, after);
    const key = `${mode} ${keyOf(state)}`;
    const { shared } = this.analysis;
    // A rule that leads back here finds what the round before has found.
    const outcome = this.#dispatched.get(key) ?? { value: shared.get(key), isBuiltIn: false };
    if (this.#dispatched.has(key)) return outcome;
    this.#dispatched.set(key, outcome);
    const { value, isBuiltIn } = this.#dispatch(mode, state, () => true);
    return Object.assign(outcome, { value: shared.add(key, value), isBuiltIn });
  }

  #dispatch(mode: string, state: State, isTried: (rule: Rule) => boolean): { value: Value; isBuiltIn: boolean } {
    const [region = FOREIGN] = state.regions;
    const values: Value[] = [];
    for (const rule of this.analysis.stylesheet.once(collectRules)) {
      if (!(rule.modes.includes(mode) || rule.modes.includes('#all')) || !isTried(rule)) continue;
      const match = analyzeMatch(rule.pattern, region, state, new Evaluator(this.analysis, rule.code));
      if (match === 'no') continue;
      values.push(this.#template(rule.template, { ...state, mode, rule }));
      if (match === 'yes' && !rule.isUncertain) return { value: joined(values), isBuiltIn: false };
    }
    return { value: joined([...values, this.#builtIn(mode, region, state)]), isBuiltIn: true };
  }

  #builtIn(mode: string, region: Region, state: State): Value {
    const { stylesheet, regions, findings } = this.analysis;
    if (!builtInRuleOf(stylesheet, mode).descends) return ATOMIC;
    const isLoop = isAncestor(region) && state.floor !== INNER;
    const position = isLoop
      ? findings.sourceOf({ level: region.level, path: oneStepPath([ANY_NODE], false) })
      : 'local';
    const children = [...regions.along('attribute', [region]), ...regions.along('child', [region])].map((child) =>
      child.kind === 'header' && !this.#options.envelope ? LEFT_OUT : child,
    );
    const values = children.map((child) => {
      const current = state.current.includes(LEFT_OUT) ? [LEFT_OUT] : [child];
      return this.apply(mode, { ...state, regions: [child], current, floor: floorIn(child, state), position }).value;
    });
    return joined([ATOMIC, ...values]);
  }

  #template(template: TreeElement, state: State): Value {
    const key = `${keyOf(state)} ${state.mode} ${state.copies}`;
    const copies = state.copies || isAtomicType(template);
    return this.#once(template, key, () =>
      this.instructions.content(template, { ...state, copies, variables: new Map() }),
    );
  }

  #index(key: TreeElement, match: Code, region: Region): Value {
    const state = this.#at(region);
    for (const tree of match.trees) analyzeMatch(tree, region, state, new Evaluator(this.analysis, match));
    const use = this.analysis.stylesheet.codeOf(key, 'use');
    for (const tree of use?.trees ?? []) new Evaluator(this.analysis, use as Code).atomized(tree, state);
    return this.instructions.content(key, state);
  }

  #at(region: Region): State {
    return { ...this.start, regions: [region], current: [region], floor: INNER };
  }

  get #wholeTree(): Region[] {
    const { regions } = this.analysis;
    return regions.along('descendant-or-self', [regions.at(0)]);
  }

  /** Follows a declaration, unless this round has done so in the same state. */
  #once(declaration: TreeElement, state: string, follow: () => Value): Value {
    const { shared } = this.analysis;
    const states = this.#visited.get(declaration) ?? new Set();
    if (!states.has(state)) {
      this.#visited.set(declaration, states.add(state));
      shared.add(declaration, follow());
    }
    return shared.get(declaration);
  }
}

function atomicParamsOf({ declarations }: Stylesheet): Set<string | undefined> {
  return new Set(
    declarations
      .filter((each) => isXsl(each, 'template'))
      .flatMap(paramsOf)
      .filter(isAtomicType)
      .map(declaredName),
  );
}
