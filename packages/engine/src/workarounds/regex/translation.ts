// A regular expression of XPath as one of JavaScript's, with the flag v.
import type { CharacterClass, RegexNode } from '@resultdoc/xpath';
import { evaluate } from '../../saxon.js';

export interface Translation {
  regex: RegExp;
  /** For each capturing group, counted from 1: the one around it, or 0. */
  parents: number[];
}

export const escaped = (character: string): string => `\\u{${(character.codePointAt(0) as number).toString(16)}}`;

const NAME_START = String.raw`:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}`;

/** What goes in brackets for each small letter. Its capital stands for all other characters. */
const SETS: Record<string, string> = {
  s: String.raw` \t\n\r`,
  d: String.raw`\p{Nd}`,
  w: String.raw`\p{L}\p{M}\p{N}\p{S}`,
  i: NAME_START,
  c: String.raw`${NAME_START}\-.0-9\xb7\u0300-\u036f\u203f\u2040`,
};

/** JavaScript knows no blocks. Each is made of whole rows of 16 characters, so the engine is asked about one of each row. */
function blockOf(name: string): string {
  const rows = Array.from({ length: 0x11000 }, (_, row) => row * 16 + 13).filter(
    (code) => code < 0xd800 || code > 0xdfff,
  );
  const all = rows.map((code) => String.fromCodePoint(code)).join('');
  const inBlock = String(evaluate("replace($all, $others, '')", { all, others: `\\P{${name}}+` })[0]);
  return [...inBlock]
    .map((character) => (character.codePointAt(0) as number) - 13)
    .map((first) => `${escaped(String.fromCodePoint(first))}-${escaped(String.fromCodePoint(first + 15))}`)
    .join('');
}

function setOf(letter: string, name: string | undefined): string {
  const small = letter.toLowerCase();
  const members = SETS[small] ?? (name?.startsWith('Is') ? blockOf(name) : `\\p{${name}}`);
  return letter === small ? `[${members}]` : `[^${members}]`;
}

export class Translator {
  readonly parents = [0];
  readonly #signs: Record<string, string>;

  constructor(flags: string) {
    const lines = { '^': String.raw`(?:^|(?<=\n)(?!$))`, $: String.raw`(?:(?=\n)|$(?<!\n))` };
    this.#signs = {
      '.': flags.includes('s') ? String.raw`[\s\S]` : String.raw`[^\n\r]`,
      ...(flags.includes('m') ? lines : { '^': '(?:^)', $: '(?:$)' }),
    };
  }

  of(nodes: readonly RegexNode[], parent = 0): string {
    return nodes.map((node) => this.one(node, parent)).join('');
  }

  protected one(node: RegexNode, parent: number): string {
    switch (node.kind) {
      case 'character':
        return escaped(node.value);
      case 'range':
        return `${escaped(node.from)}-${escaped(node.to)}`;
      case 'set':
        return setOf(node.letter, node.name);
      case 'class':
        return this.#class(node);
      case 'sign':
        return this.#signs[node.text] ?? node.text;
      case 'back-reference':
        return `(?:\\${node.group})`;
      case 'group':
        return node.isCapturing
          ? `(${this.of(node.members, this.parents.push(parent) - 1)})`
          : `(?:${this.of(node.members, parent)})`;
    }
  }

  #class({ isNegated, members, subtracted }: CharacterClass): string {
    const own = `[${isNegated ? '^' : ''}${this.of(members)}]`;
    return subtracted ? `[${own}--${this.#class(subtracted)}]` : own;
  }
}
