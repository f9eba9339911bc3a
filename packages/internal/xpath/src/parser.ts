// The grammar of expressions, as appendix A of XPath 3.1 gives it. Each method reads one rule.
import { type Level, XPATH_1, XPATH_3 } from './operators.js';
import { type Scanner, WORD } from './scanner.js';
import type { Axis, Binding, Expression, KindTest, Name, NameTest, Parameter, Span } from './tree.js';
import { KINDS, readSequenceType, readSingleType, STRING, stringValue, takeKindTest } from './types.js';

const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const DIGITS = /\d+/y;
/** After a slash at the start of a path, any of these begins a step, even where it could be an operator. */
const STEP_START = /[*@.$("'\d?[]/y;

const AXES: ReadonlySet<string> = new Set<Axis>([
  ...(['child', 'descendant', 'attribute', 'self', 'descendant-or-self', 'following-sibling', 'following'] as const),
  ...(['namespace', 'parent', 'ancestor', 'preceding-sibling', 'preceding', 'ancestor-or-self'] as const),
]);

/** These cannot name a function. */
const RESERVED = new Set([
  ...KINDS,
  'array',
  'empty-sequence',
  'function',
  'if',
  'item',
  'map',
  'switch',
  'typeswitch',
]);

const TYPE_OPERATORS = [
  ['cast', 'as', readSingleType],
  ['castable', 'as', readSingleType],
  ['treat', 'as', readSequenceType],
  ['instance', 'of', readSequenceType],
] as const;

export type Version = '1.0' | '3.1';

export class Parser {
  readonly #scanner: Scanner;
  readonly #isXPath1: boolean;
  readonly #levels: readonly Level[];

  /** For XPath 1.0, only the operators differ. The caller must refuse the nodes that it has no use for. */
  constructor(scanner: Scanner, version: Version) {
    this.#scanner = scanner;
    this.#isXPath1 = version === '1.0';
    this.#levels = this.#isXPath1 ? XPATH_1 : XPATH_3;
  }

  expression(): Expression {
    const first = this.#single();
    if (!this.#scanner.sees(',')) return first;
    const items = [first];
    while (this.#scanner.take(',')) items.push(this.#single());
    return { kind: 'sequence', items, ...this.#since(first.start) };
  }

  #since(start: number): Span {
    return { start, end: this.#scanner.end };
  }

  /** An expression that may be missing, and the bracket that follows it. */
  #upTo(close: string): Expression | undefined {
    const content = this.#scanner.sees(close) ? undefined : this.expression();
    this.#scanner.expect(close);
    return content;
  }

  #single(): Expression {
    const scanner = this.#scanner;
    const keyword = (['for', 'let', 'some', 'every'] as const).find((word) => scanner.seesAll(word, '$'));
    if (keyword) return this.#binding(keyword);
    return scanner.seesAll('if', '(') ? this.#conditional() : this.#binary(0);
  }

  #binding(keyword: Binding['keyword']): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    scanner.expect(keyword);
    const clauses: Binding['clauses'] = [];
    do {
      scanner.expect('$');
      const name = scanner.expectName();
      scanner.expect(keyword === 'let' ? ':=' : 'in');
      clauses.push({ name, value: this.#single() });
    } while (scanner.take(','));
    scanner.expect(keyword === 'for' || keyword === 'let' ? 'return' : 'satisfies');
    return { kind: 'binding', keyword, clauses, body: this.#single(), ...this.#since(start) };
  }

  #conditional(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    scanner.expect('if');
    scanner.expect('(');
    const test = this.expression();
    scanner.expect(')');
    scanner.expect('then');
    const whenTrue = this.#single();
    scanner.expect('else');
    return { kind: 'if', test, whenTrue, whenFalse: this.#single(), ...this.#since(start) };
  }

  /** Reads operators of this level, and of those that bind more. */
  #binary(least: number): Expression {
    let left = this.#isXPath1 ? this.#unary() : this.#typeTests();
    for (let level = this.#levels.length - 1; level >= least; level--) {
      const { operators, chains } = this.#levels[level] as Level;
      for (
        let operator = this.#takeOperator(operators);
        operator;
        operator = chains ? this.#takeOperator(operators) : undefined
      )
        left = { kind: 'binary', operator, left, right: this.#binary(level + 1), ...this.#since(left.start) };
    }
    return left;
  }

  #takeOperator(operators: readonly string[]): string | undefined {
    const scanner = this.#scanner;
    const isPartOfLonger = (sign: string): boolean =>
      ['||', '!=', '=>'].some((longer) => longer !== sign && scanner.sees(longer));
    const operator = operators.find((each) => scanner.sees(each) && !isPartOfLonger(each));
    if (operator) scanner.expect(operator);
    return operator === 'union' ? '|' : operator;
  }

  #typeTests(): Expression {
    const scanner = this.#scanner;
    let operand = this.#arrows();
    for (const [operator, second, readType] of TYPE_OPERATORS) {
      if (!scanner.take(operator)) continue;
      scanner.expect(second);
      operand = { kind: 'type-test', operator, operand, type: readType(scanner), ...this.#since(operand.start) };
    }
    return operand;
  }

  #arrows(): Expression {
    const scanner = this.#scanner;
    let first = this.#unary();
    while (scanner.take('=>')) {
      const { start } = scanner;
      const target = scanner.sees('$') || scanner.sees('(') ? (this.#primary() as Expression) : scanner.expectName();
      const nameSpan = this.#since(start);
      scanner.expect('(');
      const call = { args: [first, ...this.#arguments()], ...this.#since(first.start) };
      first =
        'kind' in target
          ? { kind: 'dynamic-call', callee: target, ...call }
          : { kind: 'call', name: target, nameSpan, ...call };
    }
    return first;
  }

  #unary(): Expression {
    const { start } = this.#scanner;
    const operator = (['-', '+'] as const).find((sign) => this.#scanner.take(sign));
    if (operator) return { kind: 'unary', operator, operand: this.#unary(), ...this.#since(start) };
    const joining = this.#isXPath1 ? '|' : '!';
    let left = this.#path();
    while (this.#takeOperator([joining]))
      left = { kind: 'binary', operator: joining, left, right: this.#path(), ...this.#since(start) };
    return left;
  }

  #takeSlash(): '/' | '//' | undefined {
    return (['//', '/'] as const).find((slash) => this.#scanner.take(slash));
  }

  #path(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    const root = this.#takeSlash();
    if (root === '/' && !scanner.peek(STEP_START) && !scanner.peek(WORD))
      return { kind: 'path', operator: root, left: undefined, right: undefined, ...this.#since(start) };
    let path = this.#step();
    if (root) path = { kind: 'path', operator: root, left: undefined, right: path, ...this.#since(start) };
    for (let operator = this.#takeSlash(); operator; operator = this.#takeSlash())
      path = { kind: 'path', operator, left: path, right: this.#step(), ...this.#since(start) };
    return path;
  }

  #step(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    const primary = this.#primary();
    let base = primary ?? this.#axisStep();
    for (;;) {
      if (scanner.take('[')) {
        const predicate = this.expression();
        scanner.expect(']');
        base = { kind: 'filter', base, predicate, ...this.#since(start) };
      } else if (primary && scanner.take('('))
        base = { kind: 'dynamic-call', callee: base, args: this.#arguments(), ...this.#since(start) };
      else if (primary && scanner.take('?')) base = { kind: 'lookup', base, key: this.#key(), ...this.#since(start) };
      else return base;
    }
  }

  #axisStep(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    if (scanner.take('..')) {
      const span = this.#since(start);
      return { kind: 'step', axis: 'parent', test: { kind: 'kind-test', of: 'node', ...span }, ...span };
    }
    const axis = this.#takeAxis();
    const test = this.#nodeTest();
    const of = test.kind === 'kind-test' ? test.of : '';
    let usual: Axis = of === 'namespace-node' ? 'namespace' : 'child';
    if (of === 'attribute' || of === 'schema-attribute') usual = 'attribute';
    return { kind: 'step', axis: axis ?? usual, test, ...this.#since(start) };
  }

  #takeAxis(): Axis | undefined {
    const scanner = this.#scanner;
    if (scanner.take('@')) return 'attribute';
    const word = scanner.peek(WORD) ?? '';
    if (!AXES.has(word) || !scanner.seesAll(word, '::')) return undefined;
    scanner.expect(word);
    scanner.expect('::');
    return word as Axis;
  }

  #nodeTest(): KindTest | NameTest {
    const scanner = this.#scanner;
    const { start } = scanner;
    const kindTest = takeKindTest(scanner);
    return (
      kindTest ?? { kind: 'name-test', name: scanner.takeWildcard() ?? scanner.expectName(), ...this.#since(start) }
    );
  }

  /** What follows the `?` of a lookup. */
  #key(): Expression | undefined {
    const scanner = this.#scanner;
    if (scanner.sees('(')) return this.#primary();
    if (!scanner.take('*') && !scanner.match(DIGITS) && !scanner.match(WORD)) throw scanner.unexpected();
    return undefined;
  }

  /** What follows the opening parenthesis of a call. */
  #arguments(): Expression[] {
    const scanner = this.#scanner;
    return scanner.list(')', () => {
      const { start } = scanner;
      if (!scanner.seesAll('?', ',') && !scanner.seesAll('?', ')')) return this.#single();
      scanner.expect('?');
      return { kind: 'placeholder', ...this.#since(start) };
    });
  }

  /** Undefined if no primary expression comes next. An axis step is then tried. */
  #primary(): Expression | undefined {
    const scanner = this.#scanner;
    const { start } = scanner;
    if (scanner.take('$')) return { kind: 'variable', name: scanner.expectName(), ...this.#since(start) };
    if (scanner.take('(')) return { kind: 'group', content: this.#upTo(')'), ...this.#since(start) };
    if (scanner.take('['))
      return { kind: 'array', members: scanner.list(']', () => this.#single()), ...this.#since(start) };
    if (scanner.take('?')) return { kind: 'lookup', base: undefined, key: this.#key(), ...this.#since(start) };
    const literal = this.#literal();
    if (literal) return literal;
    if (!scanner.sees('..') && scanner.take('.')) return { kind: 'context-item', ...this.#since(start) };
    if (scanner.seesAll('function', '(')) return this.#inlineFunction();
    if (scanner.seesAll('map', '{') || scanner.seesAll('array', '{')) return this.#mapOrArray();
    return this.#namedFunction();
  }

  #literal(): Expression | undefined {
    const scanner = this.#scanner;
    const { start } = scanner;
    const string = scanner.match(STRING)?.[0];
    if (string) return { kind: 'literal', type: 'string', value: stringValue(string), ...this.#since(start) };
    // XPath 3.1 wants a space in `10div 3`. XPath 1.0 did not, so that is left for the compiler to judge.
    const value = scanner.match(NUMBER)?.[0];
    if (value === undefined) return undefined;
    const plain = value.includes('.') ? 'decimal' : 'integer';
    return { kind: 'literal', type: /e/i.test(value) ? 'double' : plain, value, ...this.#since(start) };
  }

  #inlineFunction(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    scanner.expect('function');
    scanner.expect('(');
    const params = scanner.list(')', (): Parameter => {
      scanner.expect('$');
      return { name: scanner.expectName(), type: scanner.take('as') ? readSequenceType(scanner) : undefined };
    });
    if (scanner.take('as')) readSequenceType(scanner);
    scanner.expect('{');
    return { kind: 'inline-function', params, body: this.#upTo('}'), ...this.#since(start) };
  }

  #mapOrArray(): Expression {
    const scanner = this.#scanner;
    const { start } = scanner;
    const isArray = scanner.take('array');
    if (!isArray) scanner.expect('map');
    scanner.expect('{');
    if (isArray) {
      const content = this.#upTo('}');
      return { kind: 'array', members: content ? [content] : [], ...this.#since(start) };
    }
    const entries = scanner.list('}', () => {
      const key = this.#single();
      scanner.expect(':');
      return [key, this.#single()];
    });
    return { kind: 'map', members: entries.flat(), ...this.#since(start) };
  }

  #namedFunction(): Expression | undefined {
    const scanner = this.#scanner;
    const { start } = scanner;
    const isReserved = ({ prefix, uri, local }: Name): boolean =>
      prefix === undefined && uri === undefined && RESERVED.has(local);
    const isFunction = scanner.lookAhead(() => {
      const name = scanner.takeName();
      return name !== undefined && !isReserved(name) && (scanner.sees('(') || scanner.sees('#'));
    });
    if (!isFunction) return undefined;
    const name = scanner.expectName();
    const nameSpan = this.#since(start);
    if (scanner.take('(')) return { kind: 'call', name, nameSpan, args: this.#arguments(), ...this.#since(start) };
    scanner.expect('#');
    const arity = scanner.match(DIGITS)?.[0];
    if (arity === undefined) throw scanner.unexpected();
    return { kind: 'function-reference', name, nameSpan, arity: Number(arity), ...this.#since(start) };
  }
}
