// Translates the XPath 1.0 of dyn:evaluate into XPath 3.1, with each of its conversions spelled out.

import {
  ARITHMETIC,
  attempt,
  type Binary,
  type Call,
  COMPARISONS,
  type Expression,
  type KindTest,
  type Name,
  type NameTest,
  parseExpression,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import { stringLiteral } from '../../../params.js';
import { call } from '../../../rewrite/calls.js';
import { expanded } from '../../../stylesheet/names.js';
import { callableName } from '../user-functions.js';
import { asNumber, coreCall } from './xpath1-functions.js';

export interface CallersNames {
  namespaces: Record<string, string>;
  /** The functions that are declared with func:function, as `Q{namespace}local`. */
  userFunctions: string[];
}

const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

class Translator {
  readonly #names: CallersNames;
  /** Outside predicates, position() and last() are the caller's. */
  #predicates = 0;

  constructor(names: CallersNames) {
    this.#names = names;
  }

  of(node: Expression): string {
    if (node.kind === 'literal')
      return node.type === 'string' ? stringLiteral(node.value) : node.value + (node.type === 'double' ? '' : 'e0');
    if (node.kind === 'variable') return `$caller?variable(${stringLiteral(this.#expanded(node.name))})`;
    if (node.kind === 'context-item') return '.';
    if (node.kind === 'group' && node.content) return `(${this.of(node.content)})`;
    if (node.kind === 'unary' && node.operator === '-') return `(-${asNumber(this.of(node.operand))})`;
    if (node.kind === 'binary') return this.#binary(node);
    if (node.kind === 'call') return this.#call(node);
    if (node.kind === 'step') return `${node.axis}::${this.#nodeTest(node.test)}`;
    if (node.kind === 'filter') return `${this.of(node.base)}[${this.#predicate(node.predicate)}]`;
    if (node.kind !== 'path') throw new SyntaxError('it is not XPath 1.0');
    return node.right ? `${node.left ? this.of(node.left) : ''}${node.operator}${this.of(node.right)}` : '(/)';
  }

  #expanded(name: Name): string {
    const full = expanded(name, this.#names.namespaces);
    if (!full) throw new SyntaxError(`the prefix of ${name.prefix}:${name.local} is not declared`);
    return full;
  }

  #binary({ operator, ...operands }: Binary): string {
    const [left, right] = [this.of(operands.left), this.of(operands.right)];
    if (COMPARISONS.includes(operator)) return `$caller?('${operator}')(${left}, ${right})`;
    return ARITHMETIC.includes(operator)
      ? `(${asNumber(left)} ${operator} ${asNumber(right)})`
      : `(${left} ${operator} ${right})`;
  }

  #call({ name, args: given }: Call): string {
    const args = given.map((argument) => this.of(argument));
    const ofFocus = (which: string): string => (this.#predicates > 0 ? `${which}()` : `$caller?${which}`);
    if (name.prefix === undefined)
      return ['position', 'last'].includes(name.local) ? ofFocus(name.local) : coreCall(name.local, args);
    const full = this.#expanded(name);
    if (!this.#names.userFunctions.includes(full)) return call(full, args);
    return call(callableName(full), ['.', ofFocus('position'), ofFocus('last'), ...args]);
  }

  #nodeTest(test: KindTest | NameTest): string {
    if (test.kind === 'name-test')
      return test.name.prefix === '*'
        ? `*${test.name.local === '*' ? '' : `:${test.name.local}`}`
        : this.#expanded(test.name);
    if (!NODE_TYPES.includes(test.of)) throw new SyntaxError(`XPath 1.0 has no ${test.of}()`);
    return `${test.of}(${test.name ? stringLiteral(test.name.local) : ''})`;
  }

  #predicate(predicate: Expression): string {
    this.#predicates++;
    const xpath = this.of(predicate);
    this.#predicates--;
    return xpath;
  }
}

/** Throws a SyntaxError for what is not XPath 1.0. */
export const translateXPath1 = (text: string, names: CallersNames): string =>
  new Translator(names).of(parseExpression(text, '1.0'));

/** The name of the variable, if that is all that the XPath is. */
export function loneVariableIn(text: string, { namespaces }: CallersNames): string | undefined {
  const tree = attempt(() => parseExpression(text, '1.0'));
  return !(tree instanceof XPathSyntaxError) && tree.kind === 'variable' ? expanded(tree.name, namespaces) : undefined;
}
