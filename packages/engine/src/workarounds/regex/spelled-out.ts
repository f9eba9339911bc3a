// A regular expression of XPath as one of JavaScript's that needs no flags, because each class lists its characters. Only so can the
// flag i apply to some parts and not to others. It is also the one kind that the engine runs as it is given.
import { ResultDocError } from '@resultdoc/core';
import { once } from '@resultdoc/core/internal';
import type { RegexNode } from '@resultdoc/xpath';
import { Memo } from '../../memo.js';
import { Translator } from './translation.js';

const CODE_POINTS = 0x110000;
const SURROGATES = [0xd800, 0xe000] as const;

/** The characters from `start` to before `end`, in order. */
export function charactersFrom(start: number, end: number): string {
  const units = new Uint16Array((end - start) * 2);
  let length = 0;
  for (let code = start; code < end; code++) {
    if (code > 0xffff) units[length++] = 0xd7c0 + (code >> 10);
    if (code < SURROGATES[0] || code >= SURROGATES[1]) units[length++] = code > 0xffff ? 0xdc00 + (code & 0x3ff) : code;
  }
  return Buffer.from(units.buffer, 0, length * 2).toString('utf16le');
}

const allCharacters = once(() => charactersFrom(0, CODE_POINTS));

/** The code points that a class matches, with 1 for each. */
function membersOf(source: string, flags: string): Uint8Array {
  const members = new Uint8Array(CODE_POINTS);
  for (const [run] of allCharacters().matchAll(new RegExp(`${source}{1,4096}`, `gv${flags}`))) {
    const last = [...run.slice(-2)].at(-1) as string;
    members.fill(1, run.codePointAt(0), (last.codePointAt(0) as number) + 1);
  }
  return members.fill(0, ...SURROGATES);
}

const unit = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;

/** The inside of a class, for so many members from `start` on. The first of them is written as the code unit `firstUnit`. */
function rangesOf(members: Uint8Array, start: number, length: number, firstUnit: number): string {
  const part = members.subarray(start, start + length);
  let ranges = '';
  for (let from = part.indexOf(1); from >= 0; ) {
    const end = part.indexOf(0, from) < 0 ? length : part.indexOf(0, from);
    ranges += unit(firstUnit + from) + (end > from + 1 ? `-${unit(firstUnit + end - 1)}` : '');
    from = part.indexOf(1, end);
  }
  return ranges;
}

/** A character beyond the first 65,536 is two code units. Those with the same second units are written together. */
function written(members: Uint8Array): string {
  const firstsBySeconds = new Map<string, Uint8Array>();
  for (let first = 0; first < 0x400; first++) {
    const seconds = rangesOf(members, 0x10000 + first * 0x400, 0x400, 0xdc00);
    if (seconds)
      firstsBySeconds.set(seconds, (firstsBySeconds.get(seconds) ?? new Uint8Array(0x400)).fill(1, first, first + 1));
  }
  const pairs = [...firstsBySeconds].map(([seconds, firsts]) => `|[${rangesOf(firsts, 0, 0x400, 0xd800)}][${seconds}]`);
  return `(?:[${rangesOf(members, 0, 0x10000, 0)}]${pairs.join('')})`;
}

const classes = new Memo<string>();

export class SpellingTranslator extends Translator {
  readonly #flags: string;
  readonly #plain: Translator;

  /** `plain` says what each class holds. */
  constructor(flags: string, plain = new Translator(flags)) {
    super(flags);
    this.#flags = flags;
    this.#plain = plain;
  }

  protected override one(node: RegexNode, parent: number): string {
    const isOneCharacter =
      ['character', 'set', 'class'].includes(node.kind) || (node.kind === 'sign' && node.text === '.');
    if (!isOneCharacter) return super.one(node, parent);
    const hasNoVariants = node.kind === 'character' && (!this.#flags.includes('i') || !/\p{Cased}/u.test(node.value));
    if (hasNoVariants)
      return `(?:${node.value
        .split('')
        .map((each) => unit(each.charCodeAt(0)))
        .join('')})`;
    return classes.get(`${this.#flags} ${this.#plain.of([node])}`, () => written(this.#membersOf(node)));
  }

  /** The flag i applies to characters and ranges, and not to an escape such as \p{Lu}. */
  #membersOf(node: RegexNode): Uint8Array {
    if (node.kind !== 'class' || !this.#flags.includes('i')) {
      const ignoresCase = this.#flags.includes('i') && (node.kind === 'character' || node.kind === 'range');
      return membersOf(`[${this.#plain.of([node])}]`, ignoresCase ? 'i' : '');
    }
    const parts = node.members.map((member) => this.#membersOf(member));
    const subtracted = node.subtracted && this.#membersOf(node.subtracted);
    const has = (code: number): boolean => parts.some((part) => part[code]) !== node.isNegated && !subtracted?.[code];
    return new Uint8Array(CODE_POINTS).map((_, code) => Number(has(code))).fill(0, ...SURROGATES);
  }
}

export const holdsInRegex = (nodes: readonly RegexNode[], test: (node: RegexNode) => boolean): boolean =>
  nodes.some((node) => {
    const subtracted = node.kind === 'class' && node.subtracted ? [node.subtracted] : [];
    return test(node) || ('members' in node && holdsInRegex([...node.members, ...subtracted], test));
  });

/** Whether JavaScript's flag i would let a category or a block match more than it should. */
export const widensWithCase = (nodes: readonly RegexNode[], flags: string): boolean =>
  flags.includes('i') &&
  holdsInRegex(nodes, (node) => node.kind === 'set' && /^(?:L[ult]|Is.*)$/.test(node.name ?? ''));

/** The flags that the source needs. A back-reference can ignore case only with JavaScript's own flag. */
export function flagsOfSpelled(nodes: readonly RegexNode[], flags: string): string {
  if (!flags.includes('i') || !holdsInRegex(nodes, ({ kind }) => kind === 'back-reference')) return '';
  if (!widensWithCase(nodes, flags)) return 'i';
  throw new ResultDocError(
    'RDRN0006',
    'With the flag i, SaxonJS cannot have a back-reference together with \\p{Lu} or its kin. Leave out the flag',
  );
}
