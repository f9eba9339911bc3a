// Swaps each external identifier in a DTD for a number, as libxml2 would not pass on a public one, nor follow a name
// with a space in it, nor say which file a declaration stood in.
import { EXTERNAL_ID, externalId, isPublicLiteral, LITERAL } from './doctype.js';
import { lineBreaksOf, type Origin, type Resource } from './resources.js';

/** A comment, an instruction, the start of a conditional section, a declaration, or a reference between declarations. */
const PIECE = new RegExp(
  String.raw`<!--.*?-->|<\?.*?\?>|<!\[[^[]*\[|<![A-Z][^"'>]*(?:${LITERAL}[^"'>]*)*>|%[^\s%;<>"']+;`,
  'gs',
);
const EXTERNAL = new RegExp(String.raw`(<!ENTITY\s+(?:%\s+)?([^\s"'>]+)\s+)${EXTERNAL_ID}`, 'g');
const PARAMETER_WITH_VALUE = /^<!ENTITY\s+%\s+[^\s"'>]+\s+["']/;
const GENERAL = /^<!ENTITY\s+([^\s%"'>]+)/;

/** An instruction that stands before each reference between declarations, with the number of the file that has it. */
export const MARK = 'resultdoc-reference';

interface Numbered extends Resource {
  name: string;
  /** Whether it stands in the value of a parameter entity. It then counts as declared where that is referred to. */
  isQuoted: boolean;
}

export class Numbering {
  readonly #document: Origin;
  readonly #marks: boolean;
  readonly #resources = new Map<string, Numbered>();
  readonly #origins: Origin[] = [];
  /** The parameter entities that the value of another refers to. */
  readonly #quotedNames = new Set<string>();

  /** Marks break a declaration that is pieced together from several entities, so they are set only where they are needed. */
  constructor(document: Origin, marks: boolean) {
    this.#document = document;
    this.#marks = marks;
  }

  get needsMarks(): boolean {
    return !this.#marks && [...this.#resources.values()].some(({ isQuoted }) => isQuoted);
  }

  register(resource: Resource, name = '', isQuoted = false): string {
    const id = `resource:${this.#resources.size}`;
    this.#resources.set(id, { ...resource, name, isQuoted });
    return id;
  }

  /** `mark` is the number in the latest mark before the declaration, if that is known. */
  resourceOf(id: string, mark?: number): Resource {
    const marked = mark === undefined ? undefined : this.#origins[mark];
    const known = this.#resources.get(id);
    if (!known) return { systemId: id, origin: marked ?? this.#document };
    return known.isQuoted && marked ? { ...known, origin: marked } : known;
  }

  /** `id` is that of the file that the text comes from, unless it is the internal subset. */
  number(text: string, origin: Origin, id?: string): string {
    const name = id && this.#resources.get(id)?.name;
    if (name && this.#quotedNames.has(name)) return this.#swap(text, origin, true);
    // Without any declaration, it may be a part of one, such as a content model.
    if (!text.includes('<!')) return text;
    const mark = this.#marks ? `<?${MARK} ${this.#origins.push(origin) - 1}?>` : '';
    return text.replace(PIECE, (piece) => {
      if (piece.startsWith('%')) return mark + piece;
      if (PARAMETER_WITH_VALUE.test(piece)) {
        for (const [, quoted = ''] of piece.matchAll(/%([^\s%;]+);/g)) this.#quotedNames.add(quoted);
        return this.#swap(piece, origin, true);
      }
      // The value of a general entity is text, whatever it looks like.
      return piece.startsWith('<!ENTITY') && piece.search(EXTERNAL) === 0 ? this.#swap(piece, origin, false) : piece;
    });
  }

  #swap(text: string, origin: Origin, isQuoted: boolean): string {
    return text.replace(
      EXTERNAL,
      (all: string, head: string, name: string, publicLiteral: string | undefined, literal: string) => {
        // libxml2 is left to refuse it.
        if (publicLiteral && !isPublicLiteral(publicLiteral)) return all;
        const id = this.register({ ...externalId(publicLiteral, literal), origin }, name, isQuoted);
        return `${head}SYSTEM ${lineBreaksOf(all.slice(head.length))}${literal[0]}${id}${literal[0]}`;
      },
    );
  }
}

/** The general entities that an internal subset declares in its own text. */
export function entitiesDeclaredIn(subset: string): Set<string> {
  return new Set([...subset.matchAll(PIECE)].flatMap(([piece]) => GENERAL.exec(piece)?.[1] ?? []));
}
