// To the engine, a document is no document-node(element(x)) if a comment or a processing instruction stands before x.
import { attributeOf, withAttributes } from '@resultdoc/xml';
import { closing, type Token, tokensOf } from '../../xpath-lexer.js';
import type { ElementRule } from '../rewrite/context.js';
import { isXsl } from '../xslt-tree.js';

/** A test of that kind, by the indexes of its first and last token. */
interface DocumentTest {
  first: number;
  last: number;
  /** The same as a step with a predicate. */
  step: string;
}

function testsIn(xpath: string, tokens: Token[]): DocumentTest[] {
  return tokens.flatMap(({ text }, first) => {
    if (text !== 'document-node' || tokens[first + 1]?.text !== '(' || tokens[first + 2]?.text !== 'element') return [];
    const last = closing(tokens, first + 1);
    if (last === tokens.length) return [];
    const element = xpath.slice(tokens[first + 2]?.start, tokens[last]?.start);
    return { first, last, step: `document-node()[count(*) = 1 and empty(text()) and exists(child::${element})]` };
  });
}

function replaced(xpath: string, from: Token | undefined, to: Token | undefined, text: string): string {
  return xpath.slice(0, from?.start) + text + xpath.slice((to?.start ?? 0) + 1);
}

/** After an axis, and after "instance of". */
export function withTrueDocumentTests(xpath: string): string {
  if (!xpath.includes('document-node')) return xpath;
  const tokens = [...tokensOf(xpath)];
  const textAt = (index: number): string => tokens[index]?.text ?? '';
  let result = xpath;
  for (const { first, last, step } of testsIn(xpath, tokens).reverse()) {
    if (textAt(first - 1) === '::') result = replaced(result, tokens[first], tokens[last], step);
    // An arrow cannot follow a type, as in `treat as item() instance of`.
    const mayFollowType = tokens.slice(0, first).some(({ text }) => text === 'as');
    if (textAt(first - 2) !== 'instance' || textAt(first - 1) !== 'of' || mayFollowType) continue;
    const occurrence = /^[?*+]$/.test(textAt(last + 1)) ? textAt(last + 1) : '';
    const all = `every $item in $items satisfies exists($item/self::${step})`;
    const test = `function($items) { if ($items instance of document-node()${occurrence}) then (${all}) else false() }`;
    result = replaced(result, tokens[first - 2], tokens[last + occurrence.length], `=> (${test})()`);
  }
  return result;
}

/** At the start of a template's pattern, or of one of its alternatives. */
export const documentPattern: ElementRule = (element) => {
  const pattern = isXsl(element, 'template') ? attributeOf(element, 'match') : undefined;
  if (!pattern?.includes('document-node')) return undefined;
  const tokens = [...tokensOf(pattern)];
  const tests = testsIn(pattern, tokens).filter(({ first }) => first === 0 || tokens[first - 1]?.text === '|');
  let match = pattern;
  for (const { first, last, step } of tests.toReversed()) match = replaced(match, tokens[first], tokens[last], step);
  // The predicate must not raise the default priority of a test that stands alone.
  const isAlone = tests[0]?.first === 0 && tests[0].last === tokens.length - 1;
  const ownPriority = tokens[4]?.isName ? '0' : '-0.5';
  const priority = attributeOf(element, 'priority') ?? (isAlone ? ownPriority : undefined);
  return withAttributes(element, { match, priority });
};
