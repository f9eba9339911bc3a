// Finds the end of a DOCTYPE that is passed over, and whose quotes and brackets may not match.
import { EXTERNAL_ID, LITERAL } from './doctype.js';
import { Fault } from './fault.js';

const sticky = (...alternatives: string[]): RegExp => new RegExp(alternatives.join('|'), 'ys');

const NAME = String.raw`[^\s"'<>]+`;
const HEAD = sticky(`(?:${LITERAL}|[^"'[>])*[[>]`);

/** Anything may stand inside these, even "]>" or "<!--". */
const WELL_FORMED = sticky(
  '<!--.*?-->',
  String.raw`<\?.*?\?>`,
  String.raw`<!(?:ENTITY|NOTATION)\s+(?:%\s+)?${NAME}\s+(?:${LITERAL}|${EXTERNAL_ID}(?:\s+NDATA\s+${NAME})?)\s*>`,
  `<!(?:ELEMENT|ATTLIST)(?:[^<>[\\]"']|"[^"<]*"|'[^'<]*')*>`,
);

/** One of those, whose end may be in a chunk still to come. */
const BEGUN = sticky(
  '<!--',
  String.raw`<\?`,
  `<!(?:ENTITY|NOTATION)[^"'<>]*(?:${LITERAL}[^"'<>]*){0,2}(?:"[^"]*|'[^']*)?$`,
);

/** A "]>" that no declaration follows. */
const SUBSET_END = sticky(String.raw`(?<!\])\]\s*>(?=\s*<(?:[^!]|!--))`);

/** Where the match at `at` ends. */
function after(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The index after the DOCTYPE that starts at `start`, or -1 if it does not end in `text`. */
export function ignoredDoctypeEnd(text: string, start: number, isFinal: boolean): number {
  const subsetStart = after(HEAD, text, start) ?? -1;
  if (text[subsetStart - 1] !== '[') return subsetStart;
  const sign = /[<\]]/g;
  let firstFault: number | undefined;
  sign.lastIndex = subsetStart;
  for (let found = sign.exec(text); found; found = sign.exec(text)) {
    const end = after(SUBSET_END, text, found.index);
    if (end !== undefined && text.slice(firstFault ?? end, end).includes('<!DOCTYPE'))
      throw new Fault('This DOCTYPE is not closed before the next one begins');
    if (end !== undefined) return end;
    const next = after(WELL_FORMED, text, found.index);
    if (next !== undefined) sign.lastIndex = next;
    else if (!isFinal && after(BEGUN, text, found.index) !== undefined) return -1;
    else firstFault ??= found.index;
  }
  return -1;
}
