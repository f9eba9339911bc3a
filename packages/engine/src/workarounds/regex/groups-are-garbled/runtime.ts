import { ResultDocError } from '@resultdoc/core';
import { DomBuilder, escapeText, readOwnText } from '@resultdoc/xml';
import { insideEngine } from '../../../errors/inside-engine.js';
import { Memo } from '../../../memo.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { evaluate, newDocument } from '../../../saxon.js';
import type { EngineNode } from '../../../saxon-types.js';
import { translationOf } from '../as-javascript.js';
import { forTheEngine } from '../classes-follow-javascript/for-the-engine.js';
import type { Translation } from '../translation.js';

const translations = new Memo<Translation>();

function checkedTranslation(pattern: string, flags: string): Translation {
  return translations.get(`${flags};${pattern}`, () => {
    // The engine refuses what is not a regular expression, in its usual words.
    const [matchesNothing] = evaluate("matches('', $pattern, $flags)[.]", {
      ...forTheEngine(pattern, flags),
    });
    if (matchesNothing)
      throw new ResultDocError('FORX0003', `The regular expression "${pattern}" matches an empty string`);
    return translationOf(pattern, flags);
  });
}

/** Of the digits after a dollar sign, as many count as name a group, and at least one. */
function reference(digits: string, groups: number): [group: number, rest: string] {
  let length = digits.length;
  while (length > 1 && Number(digits.slice(0, length)) > Math.max(groups, 9)) length--;
  return [Number(digits.slice(0, length)), digits.slice(length)];
}

/** Text, and the numbers of groups. */
function partsOf(replacement: string, groups: number): Array<string | number> {
  return [...replacement.matchAll(/\\([\\$])|\$(\d+)|([^\\$]+)|./gs)].flatMap(([sign, plain, digits, text]) => {
    if (digits !== undefined) return reference(digits, groups);
    if ((plain ?? text) === undefined)
      throw new ResultDocError(
        'FORX0004',
        `A "${sign}" needs a backslash before it in the replacement "${replacement}"`,
      );
    return (plain ?? text) as string;
  });
}

function replace(text: string, pattern: string, replacement: string, flags: string): string {
  const { regex, parents } = checkedTranslation(pattern, flags);
  const parts = flags.includes('q') ? [replacement] : partsOf(replacement, parents.length - 1);
  const captured = (groups: string[], group: number): string => (group < parents.length && groups[group]) || '';
  return text.replace(regex, (...groups) =>
    parts.map((part) => (typeof part === 'string' ? part : captured(groups, part))).join(''),
  );
}

/** The content of one group of a match, or with 0 of the whole match. */
function contentOf(text: string, spans: RegExpIndicesArray, parents: number[], group: number): string {
  const [start, end] = spans[group] as [number, number];
  const inner = parents.flatMap((parent, each) =>
    each > 0 && parent === group && spans[each] ? [{ each, span: spans[each] }] : [],
  );
  let content = '';
  let at = start;
  for (const { each, span } of inner.sort((a, b) => a.span[0] - b.span[0])) {
    content += `${escapeText(text.slice(at, span[0]))}<group nr="${each}">${contentOf(text, spans, parents, each)}</group>`;
    at = span[1];
  }
  return content + escapeText(text.slice(at, end));
}

function analyzeString(text: string, pattern: string, flags: string): EngineNode {
  const { regex, parents } = checkedTranslation(pattern, flags);
  const unmatched = (part: string): string => part && `<non-match>${escapeText(part)}</non-match>`;
  let content = '';
  let at = 0;
  for (const match of text.matchAll(regex)) {
    content += `${unmatched(text.slice(at, match.index))}<match>${contentOf(text, match.indices as RegExpIndicesArray, parents, 0)}</match>`;
    at = match.index + match[0].length;
  }
  const document = newDocument(undefined);
  const xml = `<analyze-string-result xmlns="http://www.w3.org/2005/xpath-functions">${content}${unmatched(text.slice(at))}</analyze-string-result>`;
  readOwnText(xml, new DomBuilder(document, document, ''));
  const result = document.firstChild as EngineNode;
  document.removeChild(result);
  return result;
}

export const runtime = {
  Replace: (...args: Parameters<typeof replace>) => insideEngine(() => replace(...args)),
  AnalyzeString: (...args: Parameters<typeof analyzeString>) => insideEngine(() => analyzeString(...args)),
} satisfies RuntimeFunctions;
