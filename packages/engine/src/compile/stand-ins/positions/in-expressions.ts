// A number in a predicate stands for a position. The engine knows that only if the compiler can tell the type, or if the
// predicate is one variable. So in row[$map?index] or row[f:index()], it would take the number for true.
import { closing, type Token, tokensOf } from '../../../xpath-lexer.js';
import { mayBeNumber, outlineOf, withNumberTest } from './predicates.js';

const KEYWORD = /^(?:return|then|else|in|satisfies|and|or|eq|ne|lt|le|gt|ge|is|to|i?div|mod|union|intersect|except)$/;
const NUMERIC_FUNCTION = /^(?:last|position|count|number|string-length|round|floor|ceiling|index-of)$/;

/** Otherwise the bracket at `open` begins an array. */
function beginsPredicate(tokens: Token[], open: number): boolean {
  const [before = '', last = ''] = [tokens[open - 2]?.text, tokens[open - 1]?.text];
  if (KEYWORD.test(last)) return /^(?:[/@$?]|::)$/.test(before);
  if (last === '*') return /^(?:[/@?:|,([=!]|::|)$/.test(before) || KEYWORD.test(before);
  return tokens[open - 1]?.isName === true || /^[\])}.'"\d]/.test(last);
}

/** A literal, arithmetic, a call of a function with a numeric type, or one variable. */
function isKnownToEngine(predicate: Token[]): boolean {
  const outline = outlineOf(predicate);
  if (outline === 'N()') return NUMERIC_FUNCTION.test(predicate[0]?.text ?? '');
  return /^\d+$|^[^K,]*[+-][^K,]*$/.test(outline) || (outline === '$N' && predicate.length === 2);
}

export function withNumbersAsPositions(xpath: string): string {
  if (!xpath.includes('[')) return xpath;
  const tokens = [...tokensOf(xpath)];
  let result = '';
  let copied = 0;
  for (let open = 0; open < tokens.length; open++) {
    const { text, start } = tokens[open] as Token;
    if (text !== '[' || !beginsPredicate(tokens, open)) continue;
    const close = closing(tokens, open);
    const end = tokens[close]?.start;
    const predicate = tokens.slice(open + 1, close);
    if (end === undefined || !mayBeNumber(predicate) || isKnownToEngine(predicate)) continue;
    result += xpath.slice(copied, start + 1) + withNumberTest(withNumbersAsPositions(xpath.slice(start + 1, end)));
    copied = end;
    open = close;
  }
  return result + xpath.slice(copied);
}
