import { NC_NAME } from '@resultdoc/xml';

export interface Token {
  text: string;
  start: number;
  isName: boolean;
}

const TOKEN = new RegExp(String.raw`\s+|\(:|"[^"]*"|'[^']*'|((?:Q\{[^{}]*\}|${NC_NAME}:)?${NC_NAME})|\d+|::|[^]`, 'uy');

function commentEnd(text: string, from: number): number {
  const mark = /\(:|:\)/g;
  mark.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const found = mark.exec(text);
    if (!found) return text.length;
    depth += found[0] === '(:' ? 1 : -1;
  }
  return mark.lastIndex;
}

/** Enough of XPath's tokens to find function calls and brackets. White space and comments are left out. */
export function* tokensOf(text: string, from = 0): Generator<Token> {
  for (let start = from; start < text.length; ) {
    TOKEN.lastIndex = start;
    const [token, name] = TOKEN.exec(text) as RegExpExecArray;
    const end = token === '(:' ? commentEnd(text, start + 2) : start + token.length;
    if (token !== '(:' && token.trim() !== '') yield { text: token, start, isName: name !== undefined };
    start = end;
  }
}

/** The index of the token that closes the bracket at `open`. */
export function closing(tokens: Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    const { text } = tokens[index] as Token;
    if ('([{'.includes(text)) depth++;
    if (')]}'.includes(text) && --depth === 0) return index;
  }
  return tokens.length;
}

/** Fixed text as written, with its braces still doubled, or an expression. */
export type TemplatePart = { fixed: string } | { expression: string };

function expressionEnd(template: string, from: number): number | undefined {
  let depth = 1;
  for (const { text, start } of tokensOf(template, from)) {
    if (text === '{') depth++;
    if (text === '}' && --depth === 0) return start;
  }
  return undefined;
}

/** The parts of an attribute or text value template, or undefined if its braces do not match. */
export function templateParts(template: string): TemplatePart[] | undefined {
  const parts: TemplatePart[] = [];
  const fixed = /(?:[^{}]+|\{\{|\}\})+/y;
  for (let at = 0; at < template.length; ) {
    fixed.lastIndex = at;
    const [text] = fixed.exec(template) ?? [];
    if (!text && template[at] !== '{') return undefined;
    const end = text ? at + text.length - 1 : expressionEnd(template, at + 1);
    if (end === undefined) return undefined;
    parts.push(text ? { fixed: text } : { expression: template.slice(at + 1, end) });
    at = end + 1;
  }
  return parts;
}
