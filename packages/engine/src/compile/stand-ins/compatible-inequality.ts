// In XPath 1.0, NaN differs from everything, and `number(.) != number(.)` is how a stylesheet tests for it. The engine
// says that it differs from nothing. So each != becomes a call of a function.
import { ownName } from '../../hook-names.js';
import { type Token, tokensOf } from '../../xpath-lexer.js';
import type { Context } from '../rewrite/context.js';

export const DIFFER = ownName('differ');

const MEETS_NAN = `($a instance of xs:numeric or $b instance of xs:numeric) and exists($a) and exists($b)
  and not($a instance of xs:boolean or $b instance of xs:boolean) and (some $item in ($a, $b) satisfies string(number($item)) eq 'NaN')`;

export const DIFFER_DECLARATION = `<xsl:function name="${DIFFER}" version="1.0"><xsl:param name="a"/><xsl:param name="b"/>
  <xsl:sequence select="$a != $b or (${MEETS_NAN})"/></xsl:function>`;

/** The operators that bind less than a comparison. */
const LOOSER = /^(?:,|and|or|then|else|in|return|satisfies)$/;
const TIGHTER = /^(?:\*|div|idiv|mod|to|union|intersect|except)$/;
/** With these, it would take a whole parser to find the operands. XPath 1.0 has none of them. */
const BEYOND_1 = /\b(?:instance\s+of|(?:cast|castable|treat)\s+as)\b|:=|\b(?:map|array)\s*\{|\)\s*\{/;

/** The indexes of the tokens that part one comparison from the next. A word is an operator only after an operand. */
function bordersOf(tokens: Token[]): Set<number> {
  const borders = new Set<number>();
  let afterOperand = false;
  for (const [index, { text, isName }] of tokens.entries()) {
    const isOperator: boolean = afterOperand && (LOOSER.test(text) || TIGHTER.test(text));
    if (isOperator && LOOSER.test(text)) borders.add(index);
    afterOperand = !isOperator && (isName || /^[\])*.'"\d]/.test(text));
  }
  return borders;
}

/** The index of the first token past an operand, going left or right from an operator. */
function endOfOperand(tokens: Token[], borders: Set<number>, from: number, step: 1 | -1): number {
  const [opening, closing] = step === 1 ? ['([', ')]'] : [')]', '(['];
  let depth = 0;
  for (let index = from; ; index += step) {
    const text = tokens[index]?.text;
    if (text === undefined || (depth === 0 && (borders.has(index) || closing.includes(text)))) return index;
    if (opening.includes(text)) depth++;
    if (closing.includes(text)) depth--;
  }
}

export function withTrueInequality(xpath: string, context: Context): string {
  if (!context.compatible || !xpath.includes('!=') || BEYOND_1.test(xpath)) return xpath;
  const tokens = [...tokensOf(xpath)];
  // Of several in a row, the last is the outermost.
  const at = tokens.findLastIndex(({ text, start }) => text === '!' && xpath[start + 1] === '=');
  if (at < 0) return xpath;
  const borders = bordersOf(tokens);
  const offsetOf = (index: number): number => tokens[index]?.start ?? xpath.length;
  const start = offsetOf(endOfOperand(tokens, borders, at - 1, -1) + 1);
  const end = offsetOf(endOfOperand(tokens, borders, at + 2, 1));
  const [left, right] = [xpath.slice(start, offsetOf(at)), xpath.slice(offsetOf(at) + 2, end)];
  context.findings.libraryCalls.add(DIFFER);
  return withTrueInequality(`${xpath.slice(0, start)} ${DIFFER}(${left}, ${right}) ${xpath.slice(end)}`, context);
}
