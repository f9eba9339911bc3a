// Applies the rules to one expression, pattern or value template.

import { type Call, childrenOf, Editor, type Expression, type FunctionReference, spliced } from '@resultdoc/xpath';
import type { Code } from '../stylesheet/code.js';
import { FN } from '../stylesheet/names.js';
import type { Position } from '../stylesheet/positions.js';
import { positionsOf } from '../stylesheet/positions.js';
import { type Type, typesOf } from '../stylesheet/types.js';
import { Argument } from './argument.js';
import { call, callOf, closure } from './calls.js';
import { checked } from './checks.js';
import type { Context, Editing, FunctionRewrite, Replacement, Rule } from './rule.js';

/** What a call at the start of a pattern can select. Such a call has to become a predicate to take a rule. */
const PATTERN_STEPS = new Map([
  [`${FN}doc`, ['document-node()']],
  [`${FN}id`, ['*']],
  [`${FN}element-with-id`, ['*']],
  [`${FN}key`, ['node()', '@*']],
]);

function firstAnswer<T>(rules: readonly Rule[], ask: (rule: Rule) => T | undefined): T | undefined {
  for (const rule of rules) {
    const answer = ask(rule);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function combineFunctionRewrites(rules: readonly Rule[]): FunctionRewrite {
  let rule: FunctionRewrite = (name, arity, context) =>
    firstAnswer(rules, (each) => each.functions?.(name, arity, context));
  for (const each of rules) rule = each.aroundFunctions?.(rule) ?? rule;
  return rule;
}

/** The nodes of a pattern that are not in a predicate or an argument. */
function structureOf(node: Expression): Expression[] {
  if (node.kind === 'filter') return [node, ...structureOf(node.base)];
  return node.kind === 'call' ? [node] : [node, ...childrenOf(node).flatMap(structureOf)];
}

export class CodeRewriter implements Editing {
  readonly code: Code;
  readonly context: Context;
  readonly expression: Editor;
  readonly pattern: Editor;
  readonly #rules: readonly Rule[];
  readonly #rewriteFunction: FunctionRewrite;

  constructor(code: Code, context: Context) {
    const { text, trees, purpose } = code;
    const structure = new Set(purpose.role === 'pattern' ? trees.flatMap(structureOf) : []);
    this.code = code;
    this.context = context;
    // The compiler evaluates static expressions itself, in a process that has no run-time functions.
    this.#rules = context.rules.filter((each) => !purpose.isStatic || each.servesWhileCompiling);
    this.#rewriteFunction = combineFunctionRewrites(this.#rules);
    this.expression = new Editor(text, (node) => this.#around(node));
    this.pattern = new Editor(text, (node) =>
      structure.has(node) ? this.#inPattern(node) : this.expression.textOf(node),
    );
  }

  readonly typeOf = (node: Expression): Type => this.context.stylesheet.once(typesOf).of(node, this.code);

  readonly positionOf = (node: Expression): Position => this.context.stylesheet.once(positionsOf).get(node) as Position;

  whole(): string {
    const { text, trees, purpose } = this.code;
    const isTemplate = purpose.role === 'template';
    const own = isTemplate ? firstAnswer(this.#rules, (each) => each.templates?.(this)) : undefined;
    if (own !== undefined) return own;
    const textOf = (tree: Expression): string => (isTemplate ? this.enclosed(tree) : this.pattern.textOf(tree));
    return spliced(
      text,
      { start: 0, end: text.length },
      trees.map((tree) => ({ start: tree.start, end: tree.end, text: textOf(tree) })),
    );
  }

  enclosed(node: Expression): string {
    return this.#rules.reduce((text, each) => each.enclosed?.(text, node, this) ?? text, this.expression.textOf(node));
  }

  #around(node: Expression): string {
    const inner = this.#inExpression(node) ?? this.expression.keeping(node);
    return this.#rules.reduce((text, each) => each.aroundExpressions?.(text, node, this) ?? text, inner);
  }

  #inExpression(node: Expression): string | undefined {
    const whileCompiling = this.code.purpose.isStatic ? this.context.rules : [];
    const own =
      firstAnswer(whileCompiling, (each) => each.staticExpressions?.(node, this)) ??
      firstAnswer(this.#rules, (each) => each.expressions?.(node, this));
    if (own !== undefined) return own;
    if (node.kind === 'function-reference') return this.#reference(node);
    return node.kind === 'call' ? this.#call(node) : undefined;
  }

  #inPattern(node: Expression): string | undefined {
    const own = firstAnswer(this.#rules, (each) => each.patterns?.(node, this));
    if (own !== undefined || node.kind !== 'call') return own;
    const steps = PATTERN_STEPS.get(this.code.functionName(node.name) ?? '');
    const rewritten = this.expression.textOf(node);
    if (!steps || rewritten === this.expression.asWritten(node)) return undefined;
    const tests = steps.map((step) => `${step}[. intersect ${rewritten}]`);
    return tests.length > 1 ? `(${tests.join(' | ')})` : tests.join();
  }

  #callWith(name: string, replacement: Replacement, args: Argument[]): string | undefined {
    return callOf(replacement, checked(name, args, replacement.params ?? [], this.context));
  }

  /** XPath for a function item that does what the rule does. */
  #asItem(name: string, replacement: Replacement, arity: number): string {
    // A lambda may take the focus along, which it must do where the item is made.
    if ('lambda' in replacement) return replacement.lambda;
    const params = Array.from({ length: arity }, (_, index) => new Argument(`$argument${index}`));
    const body = this.#callWith(name, replacement, params) ?? call(name, params);
    // A function item has no focus of its own, so one that may need it is called at once.
    return arity === 0
      ? closure({ $value: body }, 'function() { $value }')
      : `function(${params.join(', ')}) { ${body} }`;
  }

  #reference({ name: written, arity }: FunctionReference): string | undefined {
    const name = this.code.functionName(written) ?? '';
    const replacement = this.#rewriteFunction(name, arity, this.context);
    return replacement && `(${this.#asItem(name, replacement, arity)})`;
  }

  #call(node: Call): string | undefined {
    const name = this.code.functionName(node.name) ?? '';
    const replacement = this.#rewriteFunction(name, node.args.length, this.context);
    if (!replacement) return undefined;
    const args = node.args.map(
      (each) => new Argument(this.expression.textOf(each), each, this.typeOf(each), { node: each, code: this.code }),
    );
    const isPartial = node.args.some(({ kind }) => kind === 'placeholder');
    const text = isPartial
      ? call(`(${this.#asItem(name, replacement, args.length)})`, args)
      : this.#callWith(name, replacement, args);
    return text && `(${text})`;
  }
}
