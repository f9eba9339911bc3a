// Finds the calls in an expression or a pattern, and puts their stand-ins in their place.
import { expandName } from '../../params.js';
import { type Token, templateParts, tokensOf } from '../../xpath-lexer.js';
import { callOf, FN, lambdaOf } from '../stand-ins/calls.js';
import type { Context, FunctionRule, OperatorRule } from './context.js';

/** What a call at the start of a pattern can select. Such a call has to become a predicate to take a stand-in. */
const PATTERN_STEPS = new Map([
  [`${FN}doc`, ['document-node()']],
  [`${FN}id`, ['*']],
  [`${FN}element-with-id`, ['*']],
  [`${FN}key`, ['node()', '@*']],
]);

/** The indexes of the "(" at `open`, of the commas between its arguments, and of its ")". Undefined if it has none. */
function separatorsFrom(tokens: Token[], open: number): number[] | undefined {
  const separators = [open];
  let depth = 0;
  /** Inside `for $a in x, $b in y return`, a comma does not end an argument. */
  let bindings = 0;
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.text ?? '';
    if ('([{'.includes(text)) depth++;
    else if (')]}'.includes(text) && --depth === 0) return [...separators, index];
    if (depth !== 1) continue;
    if (/^(?:for|let|some|every)$/.test(text) && tokens[index + 1]?.text === '$') bindings++;
    else if (/^(?:return|satisfies)$/.test(text) && bindings > 0) bindings--;
    else if (text === ',' && bindings === 0) separators.push(index);
  }
  return undefined;
}

function argumentsOf(xpath: string, tokens: Token[], separators: number[]): string[] {
  if (separators[1] === (separators[0] as number) + 1 && separators.length === 2) return [];
  const offsets = separators.map((index) => (tokens[index] as Token).start);
  return offsets.slice(1).map((end, index) => xpath.slice((offsets[index] as number) + 1, end));
}

interface Replacement {
  text: string;
  /** The index of the last token that it replaces. */
  last: number;
}

export class XPathRewriter {
  readonly #rule: FunctionRule;
  readonly #context: Context;
  readonly #operators: OperatorRule | undefined;

  constructor(rule: FunctionRule, context: Context, operators?: OperatorRule) {
    this.#operators = operators;
    this.#rule = rule;
    this.#context = context;
  }

  expression(written: string, isPattern = false): string {
    const xpath = this.#operators?.(written, this.#context) ?? written;
    if (!/[(#]/.test(xpath)) return xpath;
    const tokens = [...tokensOf(xpath)];
    let result = '';
    let copied = 0;
    let predicates = 0;
    for (let index = 0; index < tokens.length; index++) {
      const { text, start } = tokens[index] as Token;
      if (text === '[') predicates++;
      if (text === ']') predicates--;
      const replacement = this.#replacementAt(xpath, tokens, index, isPattern && predicates === 0);
      if (!replacement) continue;
      const last = tokens[replacement.last] as Token;
      result += xpath.slice(copied, start) + replacement.text;
      copied = last.start + last.text.length;
      index = replacement.last;
    }
    return result + xpath.slice(copied);
  }

  /** An attribute or text value template. */
  template(template: string): string {
    const parts = template.includes('{') ? templateParts(template) : undefined;
    if (!parts) return template;
    return parts.map((part) => ('fixed' in part ? part.fixed : `{${this.expression(part.expression)}}`)).join('');
  }

  #replacementAt(xpath: string, tokens: Token[], index: number, isStep: boolean): Replacement | undefined {
    const { text, start, isName } = tokens[index] as Token;
    const [before, next] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    if (!isName || (next !== '(' && next !== '#') || before === '$' || before === '?') return undefined;
    const name = expandName(text, this.#context.namespaces, FN.slice(2, -1));
    if (!name) return undefined;

    if (next === '#') {
      const arity = Number(tokens[index + 2]?.text);
      const standIn = Number.isInteger(arity) && !isStep ? this.#rule(name, arity, this.#context) : undefined;
      return standIn && { text: `(${lambdaOf(standIn, arity)})`, last: index + 2 };
    }

    const separators = separatorsFrom(tokens, index + 1);
    if (!separators) return undefined;
    const args = argumentsOf(xpath, tokens, separators);
    const afterArrow = xpath.slice(0, start).trimEnd().endsWith('=>');
    const arity = args.length + Number(afterArrow);
    const standIn = this.#rule(name, arity, this.#context);
    if (!standIn) return undefined;
    if (afterArrow || args.some((arg) => arg.trim() === '?'))
      return { text: `(${lambdaOf(standIn, arity)})`, last: index };

    const last = separators.at(-1) as number;
    const call = callOf(
      standIn,
      args.map((arg) => this.expression(arg)),
    );
    if (!isStep) return { text: `(${call})`, last };
    // The engine must still refuse what is not a pattern.
    const isValid =
      !['/', '::'].includes(before ?? '') && args.every((arg) => /^\s*(?:\$\S+|'[^']*'|"[^"]*"|[\d.]+)\s*$/.test(arg));
    const steps = isValid ? PATTERN_STEPS.get(name)?.map((step) => `${step}[. intersect (${call})]`) : undefined;
    return steps && { text: steps.length > 1 ? `(${steps.join(' | ')})` : steps.join(), last };
  }
}
