import { expandName, stringLiteral } from '../params.js';
import { standIns } from './stand-ins.js';
import { type Token, templateParts, tokensOf } from './xpath-lexer.js';

const FN = 'http://www.w3.org/2005/xpath-functions';

export interface XPathContext {
  namespaces: Readonly<Record<string, string>>;
  /** Whether XPath 1.0 compatibility is on. */
  compatible: boolean;
}

const CURRENT = standIns('');
const COMPATIBLE = standIns('[1]');
/** Most expressions name none of the functions, and need no lexing. */
const MENTION = new RegExp(`(?:${[...CURRENT.keys()].join('|')})\\s*[(#]`);

function argumentCount(tokens: Token[], open: number): number | undefined {
  let depth = 0;
  let commas = 0;
  /** Inside `for $a in x, $b in y return`, a comma does not end an argument. */
  let bindings = 0;
  for (let index = open; index < tokens.length; index++) {
    const text = tokens[index]?.text ?? '';
    if ('([{'.includes(text)) depth++;
    else if (')]}'.includes(text) && --depth === 0) return index === open + 1 ? 0 : commas + 1;
    if (depth !== 1) continue;
    if (/^(?:for|let|some|every)$/.test(text) && tokens[index + 1]?.text === '$') bindings++;
    else if (/^(?:return|satisfies)$/.test(text) && bindings > 0) bindings--;
    else if (text === ',' && bindings === 0) commas++;
  }
  return undefined;
}

/** Replaces calls of the functions in stand-ins.ts. A pattern can take them only in its predicates. */
export function rewriteXPath(xpath: string, context: XPathContext, isPattern = false): string {
  if (!MENTION.test(xpath)) return xpath;
  const tokens = [...tokensOf(xpath)];
  let result = '';
  let copied = 0;
  let predicates = 0;
  for (const [index, { text, start, isName }] of tokens.entries()) {
    if (text === '[' || text === ']') predicates += text === '[' ? 1 : -1;
    const [before, next, number] = [tokens[index - 1]?.text, tokens[index + 1]?.text, tokens[index + 2]];
    if (
      !isName ||
      (next !== '(' && next !== '#') ||
      before === '$' ||
      before === '?' ||
      (isPattern && predicates === 0)
    )
      continue;
    const name = expandName(text, context.namespaces, FN);
    const versions =
      name?.startsWith(`Q{${FN}}`) && (context.compatible ? COMPATIBLE : CURRENT).get(name.slice(FN.length + 3));
    const afterArrow = xpath.slice(0, start).trimEnd().endsWith('=>');
    const arity =
      next === '#' ? Number(number?.text) : (argumentCount(tokens, index + 1) ?? Number.NaN) + Number(afterArrow);
    const standIn = versions ? versions[arity] : undefined;
    if (!standIn) continue;
    result += `${xpath.slice(copied, start)}(${standIn})`;
    copied = next === '#' && number ? number.start + number.text.length : start + text.length;
  }
  return result + xpath.slice(copied);
}

export function rewriteTemplate(template: string, context: XPathContext): string {
  const parts = MENTION.test(template) ? templateParts(template) : undefined;
  return (
    parts?.map((part) => ('fixed' in part ? part.fixed : `{${rewriteXPath(part.expression, context)}}`)).join('') ??
    template
  );
}

export const undoubled = (fixed: string): string => fixed.replace(/([{}])\1/g, '$1');

function stringOf(expression: string, context: XPathContext): string {
  if (tokensOf(expression).next().done) return "''";
  const value = rewriteXPath(expression, context);
  if (/^@[\w:.-]+$/.test(value)) return `string(${value})`;
  if (context.compatible) return `string(data((${value}))[1])`;
  // Adjacent text nodes are joined without the space that parts other items.
  return `(let $items := (${value}) return string-join(data($items), if ($items instance of text()*) then '' else ' '))`;
}

/** One expression that gives what a value template would, or undefined if its braces do not match. */
export function templateToXPath(template: string, context: XPathContext): string | undefined {
  const parts = templateParts(template)?.map((part) =>
    'fixed' in part ? stringLiteral(undoubled(part.fixed)) : stringOf(part.expression, context),
  );
  return parts && (parts.length > 1 ? `concat(${parts.join(', ')})` : (parts[0] ?? "''"));
}
