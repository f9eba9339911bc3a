// Which characters a category has, by the engine's version of Unicode. That is also Saxon's, and is older than JavaScript's.
import { once } from '@resultdoc/core/internal';
import { attempt, parseRegex, type RegexNode } from '@resultdoc/xpath';
import { Memo } from '../../memo.js';
import { evaluate } from '../../saxon.js';
import { respelled } from '../../workarounds/regex/classes-follow-javascript/respelling.js';
import { charactersFrom, holdsInRegex } from '../../workarounds/regex/spelled-out.js';
import { escaped, Translator } from '../../workarounds/regex/translation.js';

/** Outside these ranges, all characters are unassigned or for private use. */
const assigned = once(() => charactersFrom(1, 0x30000) + charactersFrom(0xe0000, 0xe0200));
const OTHERS = String.raw`\u{0}\u{30000}-\u{dffff}\u{e0200}-\u{10ffff}`;

/** Whether a node is `\w`, `\p{L}` or the like, which the engine is slow with. */
const isSlowSet = (node: RegexNode): boolean =>
  node.kind === 'set' && /[wp]/i.test(node.letter) && !node.name?.startsWith('Is');

export function isSlow(pattern: string, flags: string): boolean {
  const nodes = /^[imsx]*$/.test(flags) && attempt(() => parseRegex(pattern, flags));
  return Array.isArray(nodes) && holdsInRegex(nodes, isSlowSet);
}

/** These tell apart the characters that are not asked about. */
export const needsAllPlanes = (node: RegexNode): boolean => node.kind === 'set' && /^C[cno]$/.test(node.name ?? '');

function rangesOf(set: string): string {
  const members = String(
    evaluate("replace($all, $others, '')", { all: assigned(), others: respelled(`[^${set}]+`, '') })[0],
  );
  const ranges: Array<[number, number]> = [];
  for (const character of members) {
    const code = character.codePointAt(0) as number;
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  const written = ranges.map((ends) => ends.map((code) => escaped(String.fromCodePoint(code))).join('-'));
  return written.join('') + (set === String.raw`\p{C}` ? OTHERS : '');
}

const categories = new Memo<string>();

export class CategoryTranslator extends Translator {
  protected override one(node: RegexNode, parent: number): string {
    if (node.kind !== 'set' || !(isSlowSet(node) || /d/i.test(node.letter))) return super.one(node, parent);
    const letter = node.letter.toLowerCase();
    const set = `\\${letter}${node.name ? `{${node.name}}` : ''}`;
    return `[${letter === node.letter ? '' : '^'}${categories.get(set, () => rangesOf(set))}]`;
  }
}
