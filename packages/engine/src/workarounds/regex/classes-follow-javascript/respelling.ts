// The engine turns a regular expression into JavaScript's, and changes its meaning on the way. Its \s has the no-break space,
// its dot stops at U+2028, its \D takes the digits of other scripts, it lacks \P{C}, and a quantifier loses the subtraction
// from a class.
// The same expression can be written so that none of that happens.

import {
  attempt,
  type CharacterClass,
  parseRegex,
  type RegexNode,
  type Replacement,
  spliced,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import { Memo } from '../../../memo.js';

const SPACES = String.raw`\t \n\r`;
const ONLY_IN_JAVASCRIPT = '\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff';
const NOT_OTHER = String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Z}`;

const OUTSIDE_CLASS: Record<string, string> = {
  s: `[${SPACES}]`,
  S: `[^${SPACES}]`,
  D: String.raw`\P{Nd}`,
  PC: `[${NOT_OTHER}]`,
};
const INSIDE_CLASS: Record<string, string> = {
  s: SPACES,
  S: `${ONLY_IN_JAVASCRIPT}\\S`,
  D: String.raw`\P{Nd}`,
  PC: NOT_OTHER,
};

const inGroup = ({ start, end }: RegexNode, inside: Replacement[] = []): Replacement[] => [
  { start, end: start, text: '(?:' },
  ...inside,
  { start: end, end, text: ')' },
];

const isSign = (node: RegexNode | undefined, signs: string): boolean =>
  node?.kind === 'sign' && signs.includes(node.text.charAt(0));

function findReplacements(nodes: readonly RegexNode[], spellings: Record<string, string>): Replacement[] {
  return nodes.flatMap((node, index) => {
    if (node.kind === 'group') return findReplacements(node.members, spellings);
    if (node.kind === 'class')
      return node.subtracted ? inGroup(node, replacementsInClass(node)) : replacementsInClass(node);
    // JavaScript repeats no anchor, and would take a digit for part of the reference before it.
    if (node.kind === 'back-reference' || (isSign(node, '^$') && isSign(nodes[index + 1], '?*+{')))
      return inGroup(node);
    const text =
      (node.kind === 'set' && spellings[node.letter + (node.name ?? '')]) ||
      (node.kind === 'sign' && spellings[node.text]);
    return text ? { start: node.start, end: node.end, text } : [];
  });
}

function replacementsInClass({ members, subtracted }: CharacterClass): Replacement[] {
  const own = findReplacements(members, INSIDE_CLASS);
  // Beside what is spelled out, a hyphen that stood for itself would make a range.
  const hyphens = members.filter((member) => own.length > 0 && member.kind === 'character' && member.value === '-');
  const escaped = hyphens.map(({ start, end }) => ({ start, end, text: '\\-' }));
  return [...own, ...escaped]
    .sort((a, b) => a.start - b.start)
    .concat(subtracted ? replacementsInClass(subtracted) : []);
}

/** A computed pattern is usually the same from one call to the next. */
const patterns = new Memo<string>();

/** A pattern that does not parse is left for the engine to refuse. */
export function respelled(pattern: string, flags: string): string {
  // The flag q makes the pattern plain text, and a semicolon chooses another syntax.
  if (flags.includes('q') || flags.includes(';')) return pattern;
  return patterns.get(`${flags};${pattern}`, () => {
    const nodes = attempt(() => parseRegex(pattern, flags));
    const spellings = flags.includes('s') ? OUTSIDE_CLASS : { ...OUTSIDE_CLASS, '.': String.raw`[^\n\r]` };
    const replacements = nodes instanceof XPathSyntaxError ? [] : findReplacements(nodes, spellings);
    return spliced(pattern, { start: 0, end: pattern.length }, replacements);
  });
}
