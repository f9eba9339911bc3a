// Translates the XPath 1.0 of dyn:evaluate into XPath 3.1, with each of its conversions spelled out.
import { NC_NAME } from '@resultdoc/xml';
import { expandName, stringLiteral } from '../../params.js';
import { asNumber, coreCall } from './xpath1-functions.js';

export interface CallersNames {
  namespaces: Record<string, string>;
  /** Those of func:function, as `Q{namespace}local`. */
  userFunctions: string[];
}

const NAME = `${NC_NAME}(?::(?:${NC_NAME}|\\*))?`;
const TOKEN = new RegExp(String.raw`"[^"]*"|'[^']*'|\d+\.?\d*|\.\d+|\$?${NAME}|\.\.|//|::|[!<>]=|\S`, 'gu');
const IS_NAME = new RegExp(`^${NAME}$`, 'u');
const NODE_TYPES = ['node', 'text', 'comment', 'processing-instruction'];

type Join = (left: string, operator: string, right: string) => string;
const asItIs: Join = (left, operator, right) => `(${left} ${operator} ${right})`;
const comparison: Join = (left, operator, right) => `$caller?('${operator}')(${left}, ${right})`;
const arithmetic: Join = (left, operator, right) => `(${asNumber(left)} ${operator} ${asNumber(right)})`;

/** From the operators that bind least to those that bind most. */
const LEVELS: Array<[operators: string[], join: Join]> = [
  [['or'], asItIs],
  [['and'], asItIs],
  [['=', '!='], comparison],
  [['<', '<=', '>', '>='], comparison],
  [['+', '-'], arithmetic],
  [['*', 'div', 'mod'], arithmetic],
];

class Translator {
  readonly #tokens: string[];
  readonly #names: CallersNames;
  /** Outside predicates, position() and last() are the caller's. */
  #predicates = 0;

  constructor(text: string, names: CallersNames) {
    this.#tokens = text.match(TOKEN) ?? [];
    this.#names = names;
  }

  whole(): string {
    const xpath = this.#expression();
    if (this.#tokens.length > 0) throw this.#unexpected();
    return xpath;
  }

  #unexpected(): SyntaxError {
    return new SyntaxError(this.#tokens.length > 0 ? `"${this.#tokens[0]}" is out of place` : 'it ends too soon');
  }

  #take(...choices: string[]): string | undefined {
    return choices.includes(this.#tokens[0] ?? '') ? this.#tokens.shift() : undefined;
  }

  #expect(token: string): void {
    if (!this.#take(token)) throw this.#unexpected();
  }

  #expanded(name: string): string {
    const expanded = expandName(name, this.#names.namespaces);
    if (!expanded) throw new SyntaxError(`the prefix of ${name} is not declared`);
    return expanded;
  }

  #expression(level = 0): string {
    const [operators, join] = LEVELS[level] ?? [];
    if (!operators || !join) return this.#unary();
    let xpath = this.#expression(level + 1);
    for (let operator = this.#take(...operators); operator; operator = this.#take(...operators))
      xpath = join(xpath, operator, this.#expression(level + 1));
    return xpath;
  }

  #unary(): string {
    if (this.#take('-')) return `(-${asNumber(this.#unary())})`;
    const paths = [this.#path()];
    while (this.#take('|')) paths.push(this.#path());
    return `(${paths.join(' | ')})`;
  }

  #path(): string {
    const startsStep = (token = ''): boolean => IS_NAME.test(token) || ['*', '@', '.', '..'].includes(token);
    if (this.#tokens[0] === '/' && !startsStep(this.#tokens[1])) return `(${this.#tokens.shift()})`;
    const root = this.#take('/', '//');
    const primary = root ? undefined : this.#primary();
    let xpath = primary === undefined ? (root ?? '') + this.#step() : primary + this.#filters();
    for (let slash = this.#take('/', '//'); slash; slash = this.#take('/', '//')) xpath += slash + this.#step();
    return xpath;
  }

  #primary(): string | undefined {
    const [token = '', next] = this.#tokens;
    const isCall = IS_NAME.test(token) && next === '(' && !NODE_TYPES.includes(token);
    if (!isCall && !/^(?:\($|['"].|\$.|\.?\d)/s.test(token)) return undefined;
    this.#tokens.shift();
    if (isCall) return this.#call(token);
    if (token.startsWith('$')) return `$caller?variable(${stringLiteral(this.#expanded(token.slice(1)))})`;
    if (token !== '(') return /^['"]/.test(token) ? token : `${token}e0`;
    const inner = this.#expression();
    this.#expect(')');
    return `(${inner})`;
  }

  #call(name: string): string {
    const args: string[] = [];
    this.#expect('(');
    while (!this.#take(')')) {
      if (args.length > 0) this.#expect(',');
      args.push(this.#expression());
    }
    const ofFocus = (which: string): string => (this.#predicates > 0 ? `${which}()` : `$caller?${which}`);
    if (name === 'position' || name === 'last') return ofFocus(name);
    if (!name.includes(':')) return coreCall(name, args);
    const expanded = this.#expanded(name);
    const focus = this.#names.userFunctions.includes(expanded) ? ['.', ofFocus('position'), ofFocus('last')] : [];
    return `${expanded}(${[...focus, ...args].join(', ')})`;
  }

  #step(): string {
    const abbreviation = this.#take('.', '..');
    if (abbreviation) return abbreviation;
    const axis = this.#tokens[1] === '::' ? this.#tokens.splice(0, 2).join('') : (this.#take('@') ?? '');
    return axis + this.#nodeTest() + this.#filters();
  }

  #nodeTest(): string {
    const [token = '', next] = this.#tokens;
    if (token !== '*' && !IS_NAME.test(token)) throw this.#unexpected();
    this.#tokens.shift();
    if (token === '*') return token;
    if (next !== '(' || !NODE_TYPES.includes(token)) return this.#expanded(token);
    this.#expect('(');
    const target = /^['"]./s.test(this.#tokens[0] ?? '') ? this.#tokens.shift() : '';
    this.#expect(')');
    return `${token}(${target})`;
  }

  #filters(): string {
    let xpath = '';
    this.#predicates++;
    while (this.#take('[')) {
      xpath += `[${this.#expression()}]`;
      this.#expect(']');
    }
    this.#predicates--;
    return xpath;
  }
}

/** Throws a SyntaxError for what is not XPath 1.0. */
export const translateXPath1 = (text: string, names: CallersNames): string => new Translator(text, names).whole();
