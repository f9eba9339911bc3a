// In XPath, \s is one of XML's four white space characters. The engine takes JavaScript's, which has the no-break
// space too, so replace(., '\s+', ' ') would change the text.

const SPACES = String.raw`\t \n\r`;
const ONLY_IN_JAVASCRIPT = '\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

const OUTSIDE_CLASS: Record<string, string> = { '\\s': `[${SPACES}]`, '\\S': `[^${SPACES}]` };
const INSIDE_CLASS: Record<string, string> = { '\\s': SPACES, '\\S': `${ONLY_IN_JAVASCRIPT}\\S` };

/** The same regular expression, with \s and \S spelled out. */
export function withXmlSpaces(pattern: string, flags: string): string {
  // The flag q makes the pattern plain text, and a semicolon chooses another syntax.
  if (/[q;]/.test(flags)) return pattern;
  let depth = 0;
  return pattern.replace(/\\.|[[\]]/gs, (token, at: number) => {
    if (token === '[') depth++;
    if (token === ']') depth--;
    // As the end of a range it is an error, which the engine is left to find.
    if (depth > 0 && /[^\\[^]-$/.test(pattern.slice(0, at))) return token;
    return (depth > 0 ? INSIDE_CLASS : OUTSIDE_CLASS)[token] ?? token;
  });
}
