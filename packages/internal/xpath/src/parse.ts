import { Parser, type Version } from './parser.js';
import { checkPattern } from './patterns.js';
import { Scanner } from './scanner.js';
import { type Expression, LoneBraceError, type SequenceType, type Span, XPathSyntaxError } from './tree.js';
import { readSequenceType } from './types.js';

function whole<T>(text: string, read: (scanner: Scanner) => T): T {
  const scanner = new Scanner(text);
  const result = read(scanner);
  if (!scanner.isAtEnd) throw scanner.unexpected();
  return result;
}

/** Each of these functions throws an XPathSyntaxError for what is not in its language. */
export function parseExpression(text: string, version: Version = '3.1'): Expression {
  return whole(text, (scanner) => new Parser(scanner, version).expression());
}

/** A pattern of XSLT 3.0. Its tree is that of the expression with the same text. */
export function parsePattern(text: string, version: Version = '3.1'): Expression {
  const tree = parseExpression(text, version);
  checkPattern(tree);
  return tree;
}

export function parseSequenceType(text: string): SequenceType {
  return whole(text, readSequenceType);
}

/**
 * Fixed text, whose `value` has its doubled braces single again, or an expression, whose span has its braces too. Braces
 * may have nothing but a comment between them.
 */
export type TemplatePart = Span &
  ({ kind: 'fixed'; value: string } | { kind: 'enclosed'; expression: Expression | undefined });

const FIXED = /(?:[^{}]+|\{\{|\}\})+/y;

function partAt(text: string, start: number, version: Version): TemplatePart {
  FIXED.lastIndex = start;
  const fixed = FIXED.exec(text)?.[0];
  if (fixed) return { kind: 'fixed', value: fixed.replace(/([{}])\1/g, '$1'), start, end: start + fixed.length };
  if (text[start] === '}') throw new LoneBraceError('a "}" has no "{" before it', start);
  const scanner = new Scanner(text, start + 1);
  const expression = scanner.sees('}') ? undefined : new Parser(scanner, version).expression();
  return { kind: 'enclosed', expression, start, end: scanner.expectLastBrace() };
}

/** An attribute value template or a text value template. */
export function parseTemplate(text: string, version: Version = '3.1'): TemplatePart[] {
  const parts: TemplatePart[] = [];
  for (let at = 0; at < text.length; at = parts.at(-1)?.end ?? text.length) parts.push(partAt(text, at, version));
  return parts;
}

/** Gives the error in the place of throwing it. */
export function attempt<T>(parse: () => T): T | XPathSyntaxError {
  try {
    return parse();
  } catch (error) {
    if (error instanceof XPathSyntaxError) return error;
    if (error instanceof RangeError) return new XPathSyntaxError('it is nested too deeply', 0);
    throw error;
  }
}
