import { ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { isKnownEncoding, type Repertoire, repertoireOf } from '@resultdoc/core/internal';
import { htmlVersionOf } from './html.js';
import { hasMarks, splitAtMarks, unmarked } from './marks.js';

/** Which characters need escaping in each kind of text, as the inside of a regular expression's class. */
const CONTROLS = String.raw`\x01-\x08\x0b-\x1f\x7f-\x9f\u2028`;
const SPECIALS = {
  text: `&<>${CONTROLS}`,
  attribute: `&<>"\t\n${CONTROLS}`,
  htmlText: `&<>\xa0${CONTROLS}`,
  htmlAttribute: `&>"\xa0\t\n${CONTROLS}`,
  verbatim: '',
};

export type TextKind = keyof typeof SPECIALS;

/** Anything but the printable ASCII that needs no escaping in any kind, and no normalisation. */
const NOT_PLAIN = /[^ !#-%'-;=?-~]/;

const NAMED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};

const hex = (character: string): string => (character.codePointAt(0) as number).toString(16);

/** The last steps of serialization: character maps, Unicode normalisation, escaping, and what the encoding lacks. */
export class Characters {
  readonly #properties: SerializationProperties;
  readonly #repertoire: Repertoire | undefined;
  readonly #form: string | undefined;
  readonly #mapped: RegExp | undefined;
  readonly #keepsPlainText: boolean;
  readonly #alwaysEscapes: boolean;
  readonly #refersAnywhere: boolean;
  readonly #patterns: Record<TextKind, RegExp>;

  constructor(properties: SerializationProperties, { alwaysEscapes = false, refersAnywhere = false } = {}) {
    const { encoding, normalizationForm = 'none', useCharacterMaps = {} } = properties;
    if (!isKnownEncoding(encoding)) throw new ResultDocError('SESU0007', `The encoding "${encoding}" is not supported`);
    if (!/^(?:none|NFK?[CD])$/.test(normalizationForm)) {
      throw new ResultDocError('SESU0011', `The normalization form "${normalizationForm}" is not supported`);
    }
    this.#properties = properties;
    this.#alwaysEscapes = alwaysEscapes;
    this.#refersAnywhere = refersAnywhere;
    this.#repertoire = repertoireOf(encoding);
    this.#form = normalizationForm === 'none' ? undefined : normalizationForm;
    const keys = Object.keys(useCharacterMaps).map((character) => `\\u{${hex(character)}}`);
    this.#mapped = keys.length > 0 ? new RegExp(`([${keys.join('')}])`, 'u') : undefined;
    this.#keepsPlainText = !this.#mapped && !this.#repertoire;
    const patterns = Object.entries(SPECIALS).map(([kind, specials]) => [
      kind,
      this.#repertoire ? new RegExp(String.raw`[${specials}\x7f-\u{10ffff}]`, 'gu') : new RegExp(`[${specials}]`, 'g'),
    ]);
    this.#patterns = Object.fromEntries(patterns);
  }

  /** Text or an attribute value. */
  content(text: string, kind: TextKind): string {
    if (this.#keepsPlainText && !NOT_PLAIN.test(text)) return text;
    if (!hasMarks(text)) return this.#map(text, kind);
    if (this.#alwaysEscapes || kind.endsWith('ttribute')) return this.#map(unmarked(text), kind);
    return splitAtMarks(text)
      .map((part, index) => (index % 2 ? this.unescaped(part) : this.#map(part, kind)))
      .join('');
  }

  /** A URI that has been escaped as one, which character maps leave alone. */
  unmapped(text: string, kind: TextKind): string {
    return this.#escape(text, kind);
  }

  /** A name, a comment or the like, where XML has no way to refer to a character. */
  verbatim(text: string): string {
    return this.#repertoire ? this.#escape(text, 'verbatim') : text;
  }

  /** CDATA sections, which break off for what they cannot hold. */
  sections(text: string): string {
    if (hasMarks(text)) return this.content(text, 'text');
    const broken = this.#normalise(text)
      .replaceAll(']]>', ']]]]><![CDATA[>')
      .replace(/[^\t\n\x20-\x7e]/gu, (character) =>
        character > '\x9f' && this.holds(character) ? character : `]]>${this.#reference(character, 'text')}<![CDATA[`,
      );
    return `<![CDATA[${broken}]]>`.replaceAll('<![CDATA[]]>', '');
  }

  holds(character: string): boolean {
    return !this.#repertoire || this.#repertoire(character) === 'held';
  }

  /** Markup as it is given, with references only for what the encoding lacks. */
  unescaped(text: string): string {
    const refer = this.#properties.method !== 'text';
    return unmarked(text).replace(this.#patterns.verbatim, (character) =>
      this.holds(character) ? character : this.#reference(character, refer ? 'text' : 'verbatim'),
    );
  }

  #map(text: string, kind: TextKind): string {
    if (!this.#mapped) return this.#escape(this.#normalise(text), kind);
    const replace = (part: string, index: number): string =>
      index % 2
        ? this.verbatim(this.#properties.useCharacterMaps?.[part] ?? '')
        : this.#escape(this.#normalise(part), kind);
    return text.split(this.#mapped).map(replace).join('');
  }

  #normalise(text: string): string {
    return this.#form ? text.normalize(this.#form) : text;
  }

  #escape(text: string, kind: TextKind): string {
    const pattern = this.#patterns[kind];
    if (text.search(pattern) < 0) return text;
    return text.replace(pattern, (character: string, index: number) => {
      if (kind === 'htmlAttribute' && text.startsWith('&{', index)) return character;
      if (character === '\xa0' && kind.startsWith('html')) return '&nbsp;';
      const special = kind !== 'verbatim' && (character <= '\x9f' || character === '\u2028');
      return !special && this.holds(character) ? character : this.#reference(character, kind);
    });
  }

  #reference(character: string, kind: TextKind): string {
    const { encoding, version } = this.#properties;
    const name = `U+${hex(character).toUpperCase().padStart(4, '0')}`;
    if (kind === 'verbatim' && !this.#refersAnywhere) {
      if (this.#repertoire?.(character) === 'disputed') return character;
      throw new ResultDocError(
        'SERE0008',
        `The encoding ${encoding} lacks "${character}" (${name}), and no reference can stand for it here`,
      );
    }
    if (character < ' ' && !NAMED[character] && version !== '1.1' && !kind.startsWith('html')) {
      throw new ResultDocError('SERE0006', `XML 1.0 does not allow the character ${name}`);
    }
    if (kind.startsWith('html') && character >= '\x7f' && character <= '\x9f' && htmlVersionOf(this.#properties) < 5) {
      throw new ResultDocError(
        'SERE0014',
        `HTML 4 does not allow the character ${name}. The input may be in another encoding than it says`,
      );
    }
    return NAMED[character] ?? `&#x${hex(character)};`;
  }
}
