// The XPath in one attribute or text node: its tree, and what the names in it stand for.
import type { TreeElement } from '@resultdoc/xml';
import {
  attempt,
  childrenOf,
  type Expression,
  type Name,
  parseExpression,
  parsePattern,
  parseTemplate,
  type SequenceType,
  type TemplatePart,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import { expanded, FN } from './names.js';
import type { Purpose } from './roles.js';
import type { Setting } from './setting.js';

/** What gives a variable its value. */
export type Binder =
  | { kind: 'global'; name: string }
  | { kind: 'local'; element: TreeElement }
  | { kind: 'let' | 'each'; value: Expression }
  | { kind: 'parameter'; type: SequenceType | undefined };

type Bound = ReadonlyMap<string | undefined, Binder>;

export class Code {
  readonly text: string;
  readonly purpose: Purpose;
  readonly setting: Setting;
  /** Why it does not parse, if it does not. It then goes to the compiler as it is. */
  readonly fault: XPathSyntaxError | undefined;
  /** The parts of a value template. */
  readonly parts: readonly TemplatePart[] = [];
  /** The one tree of an expression or a pattern, or those in a template. */
  readonly trees: readonly Expression[] = [];
  /** The functions that it calls or refers to, by their names. */
  readonly functions = new Set<string>();
  readonly binders = new Map<Expression, Binder>();
  callsFunctionItem = false;

  constructor(text: string, purpose: Purpose, setting: Setting) {
    this.text = text;
    this.purpose = purpose;
    this.setting = setting;
    const parse = { expression: parseExpression, pattern: parsePattern, template: parseTemplate }[purpose.role];
    let parsed = attempt(() => parse(text));
    if (parsed instanceof XPathSyntaxError && setting.compatible) {
      const older = attempt(() => parse(text, '1.0'));
      if (!(older instanceof XPathSyntaxError)) parsed = older;
    }
    if (parsed instanceof XPathSyntaxError) this.fault = parsed;
    else if (Array.isArray(parsed)) {
      this.parts = parsed;
      this.trees = parsed.flatMap((part) => (part.kind === 'enclosed' && part.expression) || []);
    } else this.trees = [parsed];
    for (const tree of this.trees) this.#resolve(tree, new Map());
  }

  /** Whether it may do what its trees do not show. Whoever needs to be sure must then assume the worst. */
  get isOpaque(): boolean {
    return this.fault !== undefined || this.purpose.generates !== undefined;
  }

  callsAny(names: ReadonlySet<string>): boolean {
    return [...this.functions].some((name) => names.has(name));
  }

  isCallOf(node: Expression, names: ReadonlySet<string>): boolean {
    return node.kind === 'call' && names.has(this.functionName(node.name) ?? '');
  }

  /** Undefined if its prefix is not declared. */
  functionName(name: Name): string | undefined {
    return expanded(name, this.setting.namespaces, FN);
  }

  #resolve(node: Expression, outer: Bound): void {
    const nameOf = (name: Name): string | undefined => expanded(name, this.setting.namespaces);
    if (node.kind === 'variable') {
      const name = nameOf(node.name) ?? '';
      const element = this.setting.locals.findLast((local) => local.name === name)?.element;
      this.binders.set(node, outer.get(name) ?? (element ? { kind: 'local', element } : { kind: 'global', name }));
    } else if (node.kind === 'binding') {
      const bound = new Map(outer);
      for (const { name, value } of node.clauses) {
        this.#resolve(value, bound);
        bound.set(nameOf(name), { kind: node.keyword === 'let' ? 'let' : 'each', value });
      }
      this.#resolve(node.body, bound);
    } else if (node.kind === 'inline-function') {
      const bound = new Map(outer);
      for (const { name, type } of node.params) bound.set(nameOf(name), { kind: 'parameter', type });
      if (node.body) this.#resolve(node.body, bound);
    } else {
      if (node.kind === 'call' || node.kind === 'function-reference')
        this.functions.add(this.functionName(node.name) ?? '');
      if (node.kind === 'dynamic-call') this.callsFunctionItem = true;
      for (const child of childrenOf(node)) this.#resolve(child, outer);
    }
  }
}
