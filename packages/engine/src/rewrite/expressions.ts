// Puts stand-ins into one expression, pattern or value template.
import { type Call, childrenOf, Editor, type Expression, type FunctionReference, spliced } from '@resultdoc/xpath';
import type { Code } from '../stylesheet/code.js';
import { FN } from '../stylesheet/names.js';
import { type Type, typesOf } from '../stylesheet/types.js';
import { Argument } from './argument.js';
import { call, callOf, closure } from './calls.js';
import { checked } from './checks.js';
import type { Context, Editing, FunctionRule, FunctionStandIn, StandIn } from './stand-in.js';

/** What a call at the start of a pattern can select. Such a call has to become a predicate to take a stand-in. */
const PATTERN_STEPS = new Map([
  [`${FN}doc`, ['document-node()']],
  [`${FN}id`, ['*']],
  [`${FN}element-with-id`, ['*']],
  [`${FN}key`, ['node()', '@*']],
]);

function firstAnswer<T>(standIns: readonly StandIn[], ask: (standIn: StandIn) => T | undefined): T | undefined {
  for (const standIn of standIns) {
    const answer = ask(standIn);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function functionRuleOf(standIns: readonly StandIn[]): FunctionRule {
  let rule: FunctionRule = (name, arity, context) =>
    firstAnswer(standIns, (each) => each.functions?.(name, arity, context));
  for (const each of standIns) rule = each.aroundFunctions?.(rule) ?? rule;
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
  readonly #standIns: readonly StandIn[];
  readonly #functionRule: FunctionRule;

  constructor(code: Code, context: Context) {
    const { text, trees, purpose } = code;
    const structure = new Set(purpose.role === 'pattern' ? trees.flatMap(structureOf) : []);
    this.code = code;
    this.context = context;
    // The compiler evaluates static expressions itself, in a process that has no hooks.
    this.#standIns = context.standIns.filter((each) => !purpose.isStatic || each.servesWhileCompiling);
    this.#functionRule = functionRuleOf(this.#standIns);
    this.expression = new Editor(text, (node) => this.#inExpression(node));
    this.pattern = new Editor(text, (node) =>
      structure.has(node) ? this.#inPattern(node) : this.expression.textOf(node),
    );
  }

  readonly typeOf = (node: Expression): Type => this.context.stylesheet.once(typesOf).of(node, this.code);

  whole(): string {
    const { text, trees, purpose } = this.code;
    const isTemplate = purpose.role === 'template';
    const own = isTemplate ? firstAnswer(this.#standIns, (each) => each.templates?.(this)) : undefined;
    if (own !== undefined) return own;
    const textOf = (tree: Expression): string => (isTemplate ? this.enclosed(tree) : this.pattern.textOf(tree));
    return spliced(
      text,
      { start: 0, end: text.length },
      trees.map((tree) => ({ start: tree.start, end: tree.end, text: textOf(tree) })),
    );
  }

  enclosed(node: Expression): string {
    return this.#standIns.reduce(
      (text, each) => each.enclosed?.(text, node, this) ?? text,
      this.expression.textOf(node),
    );
  }

  #inExpression(node: Expression): string | undefined {
    const own = firstAnswer(this.#standIns, (each) => each.expressions?.(node, this));
    if (own !== undefined) return own;
    if (node.kind === 'function-reference') return this.#reference(node);
    return node.kind === 'call' ? this.#call(node) : undefined;
  }

  #inPattern(node: Expression): string | undefined {
    const own = firstAnswer(this.#standIns, (each) => each.patterns?.(node, this));
    if (own !== undefined || node.kind !== 'call') return own;
    const steps = PATTERN_STEPS.get(this.code.functionName(node.name) ?? '');
    const rewritten = this.expression.textOf(node);
    if (!steps || rewritten === this.expression.asWritten(node)) return undefined;
    const tests = steps.map((step) => `${step}[. intersect ${rewritten}]`);
    return tests.length > 1 ? `(${tests.join(' | ')})` : tests.join();
  }

  #callWith(name: string, standIn: FunctionStandIn, args: Argument[]): string | undefined {
    return callOf(standIn, checked(name, args, standIn.params ?? [], this.context));
  }

  /** XPath for a function item that does what the stand-in does. */
  #asItem(name: string, standIn: FunctionStandIn, arity: number): string {
    // A lambda may take the focus along, which it must do where the item is made.
    if ('lambda' in standIn) return standIn.lambda;
    const params = Array.from({ length: arity }, (_, index) => new Argument(`$argument${index}`));
    const body = this.#callWith(name, standIn, params) ?? call(name, params);
    // A function item has no focus of its own, so one that may need it is called at once.
    return arity === 0
      ? closure({ $value: body }, 'function() { $value }')
      : `function(${params.join(', ')}) { ${body} }`;
  }

  #reference({ name: written, arity }: FunctionReference): string | undefined {
    const name = this.code.functionName(written) ?? '';
    const standIn = this.#functionRule(name, arity, this.context);
    return standIn && `(${this.#asItem(name, standIn, arity)})`;
  }

  #call(node: Call): string | undefined {
    const name = this.code.functionName(node.name) ?? '';
    const standIn = this.#functionRule(name, node.args.length, this.context);
    if (!standIn) return undefined;
    const args = node.args.map(
      (each) => new Argument(this.expression.textOf(each), each, this.typeOf(each), { node: each, code: this.code }),
    );
    const isPartial = node.args.some(({ kind }) => kind === 'placeholder');
    const text = isPartial
      ? call(`(${this.#asItem(name, standIn, args.length)})`, args)
      : this.#callWith(name, standIn, args);
    return text && `(${text})`;
  }
}
