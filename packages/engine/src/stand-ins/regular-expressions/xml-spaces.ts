// In XPath, \s is one of XML's four white space characters. The engine takes JavaScript's, which has the no-break
// space too, so replace(., '\s+', ' ') would change the text.
import {
  attempt,
  type CharacterClass,
  parseRegex,
  type RegexNode,
  type Replacement,
  spliced,
  XPathSyntaxError,
} from '@resultdoc/xpath';

const SPACES = String.raw`\t \n\r`;
const ONLY_IN_JAVASCRIPT = '\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';

const OUTSIDE_CLASS: Record<string, string> = { s: `[${SPACES}]`, S: `[^${SPACES}]` };
const INSIDE_CLASS: Record<string, string> = { s: SPACES, S: `${ONLY_IN_JAVASCRIPT}\\S` };

function replacementsIn(nodes: readonly RegexNode[], spellings: Record<string, string>): Replacement[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'group') return replacementsIn(node.members, spellings);
    if (node.kind === 'class') return replacementsInClass(node);
    const text = node.kind === 'set' ? spellings[node.letter] : undefined;
    return text === undefined ? [] : { start: node.start, end: node.end, text };
  });
}

function replacementsInClass({ members, subtracted }: CharacterClass): Replacement[] {
  const own = replacementsIn(members, INSIDE_CLASS);
  // Beside what is spelled out, a hyphen that stood for itself would make a range.
  const hyphens = members.filter((member) => own.length > 0 && member.kind === 'character' && member.value === '-');
  const escaped = hyphens.map(({ start, end }) => ({ start, end, text: '\\-' }));
  return [...own, ...escaped]
    .sort((a, b) => a.start - b.start)
    .concat(subtracted ? replacementsInClass(subtracted) : []);
}

/** A computed pattern is usually the same from one call to the next. */
const known = new Map<string, string>();
const MOST_KNOWN = 1000;

/** The same regular expression, with \s and \S spelled out. One that does not parse is left for the engine to refuse. */
export function withXmlSpaces(pattern: string, flags: string): string {
  // The flag q makes the pattern plain text, and a semicolon chooses another syntax.
  if (flags.includes('q') || flags.includes(';')) return pattern;
  const key = `${flags};${pattern}`;
  if (!known.has(key)) {
    if (known.size >= MOST_KNOWN) known.clear();
    const nodes = attempt(() => parseRegex(pattern, flags));
    const replacements = nodes instanceof XPathSyntaxError ? [] : replacementsIn(nodes, OUTSIDE_CLASS);
    known.set(key, spliced(pattern, { start: 0, end: pattern.length }, replacements));
  }
  return known.get(key) as string;
}
