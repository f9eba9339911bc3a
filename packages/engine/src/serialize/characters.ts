import { ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { isKnownEncoding, repertoireOf } from '@resultdoc/xml';
import { UNESCAPED_END, UNESCAPED_START, unmarked } from '../hook-names.js';

/** Which characters need escaping in one kind of place, as the inside of a regular expression's class. */
const CONTROLS = String.raw`\x01-\x08\x0b-\x1f\x7f-\x9f\u2028`;
const SPECIALS = {
  text: `&<>${CONTROLS}`,
  attribute: `&<>"\t\n${CONTROLS}`,
  htmlText: `&<>\xa0${CONTROLS}`,
  htmlAttribute: `&>"\xa0\t\n${CONTROLS}`,
  verbatim: '',
};

export type Place = keyof typeof SPECIALS;

const NAMED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
  '\t': '&#x9;',
  '\n': '&#xA;',
  '\r': '&#xD;',
};
const MARKED = new RegExp(`${UNESCAPED_START}([^${UNESCAPED_END}]*)${UNESCAPED_END}?`);

const hex = (character: string): string => (character.codePointAt(0) as number).toString(16);

/** The last steps of serialization: character maps, Unicode normalisation, escaping, and what the encoding lacks. */
export class Characters {
  readonly #properties: SerializationProperties;
  readonly #holds: ((character: string) => boolean) | undefined;
  readonly #form: string | undefined;
  readonly #mapped: RegExp | undefined;
  readonly #hasMarks: boolean;
  readonly #patterns: Record<Place, RegExp>;

  constructor(properties: SerializationProperties, hasMarks: boolean) {
    const { encoding, normalizationForm = 'none', useCharacterMaps = {} } = properties;
    if (!isKnownEncoding(encoding)) throw new ResultDocError('SESU0007', `The encoding "${encoding}" is not supported`);
    if (!/^(?:none|NFK?[CD])$/.test(normalizationForm)) {
      throw new ResultDocError('SESU0011', `The normalization form "${normalizationForm}" is not supported`);
    }
    this.#properties = properties;
    this.#hasMarks = hasMarks;
    this.#holds = repertoireOf(encoding);
    this.#form = normalizationForm === 'none' ? undefined : normalizationForm;
    const keys = Object.keys(useCharacterMaps).map((character) => `\\u{${hex(character)}}`);
    this.#mapped = keys.length > 0 ? new RegExp(`([${keys.join('')}])`, 'u') : undefined;
    const patterns = Object.entries(SPECIALS).map(([place, specials]) => [
      place,
      this.#holds ? new RegExp(String.raw`[${specials}\x7f-\u{10ffff}]`, 'gu') : new RegExp(`[${specials}]`, 'g'),
    ]);
    this.#patterns = Object.fromEntries(patterns);
  }

  /** Text or an attribute value. */
  content(text: string, place: Place): string {
    if (!this.#hasMarks || !text.includes(UNESCAPED_START)) return this.#map(text, place);
    if (place.endsWith('ttribute')) return this.#map(this.unmarked(text), place);
    return text
      .split(MARKED)
      .map((part, index) => (index % 2 ? this.unescaped(part) : this.#map(part, place)))
      .join('');
  }

  /** A name, a comment or the like, where XML has no way to refer to a character. */
  verbatim(text: string): string {
    return this.#holds || this.#hasMarks ? this.#escape(this.unmarked(text), 'verbatim') : text;
  }

  /** CDATA sections, which break off for what they cannot hold. */
  sections(text: string): string {
    if (this.#hasMarks && text.includes(UNESCAPED_START)) return this.content(text, 'text');
    const broken = this.#normalise(text)
      .replaceAll(']]>', ']]]]><![CDATA[>')
      .replace(/[^\t\n\x20-\x7e]/gu, (character) =>
        character > '\x9f' && this.holds(character) ? character : `]]>${this.#reference(character, 'text')}<![CDATA[`,
      );
    return `<![CDATA[${broken}]]>`.replaceAll('<![CDATA[]]>', '');
  }

  holds(character: string): boolean {
    return this.#holds?.(character) ?? true;
  }

  unmarked(text: string): string {
    return this.#hasMarks ? unmarked(text) : text;
  }

  /** Markup as it is given, with references only for what the encoding lacks. */
  unescaped(text: string): string {
    const refer = this.#properties.method !== 'text';
    return this.unmarked(text).replace(this.#patterns.verbatim, (character) =>
      this.holds(character) ? character : this.#reference(character, refer ? 'text' : 'verbatim'),
    );
  }

  #map(text: string, place: Place): string {
    if (!this.#mapped) return this.#escape(this.#normalise(text), place);
    const replace = (part: string, index: number): string =>
      index % 2
        ? this.verbatim(this.#properties.useCharacterMaps?.[part] ?? '')
        : this.#escape(this.#normalise(part), place);
    return text.split(this.#mapped).map(replace).join('');
  }

  #normalise(text: string): string {
    return this.#form ? text.normalize(this.#form) : text;
  }

  #escape(text: string, place: Place): string {
    const pattern = this.#patterns[place];
    if (text.search(pattern) < 0) return text;
    return text.replace(pattern, (character: string, index: number) => {
      if (place === 'htmlAttribute' && text.startsWith('&{', index)) return character;
      if (character === '\xa0' && place.startsWith('html')) return '&nbsp;';
      const special = place !== 'verbatim' && (character <= '\x9f' || character === '\u2028');
      return !special && this.holds(character) ? character : this.#reference(character, place);
    });
  }

  #reference(character: string, place: Place): string {
    const { encoding, version } = this.#properties;
    const name = `U+${hex(character).toUpperCase().padStart(4, '0')}`;
    if (place === 'verbatim') {
      throw new ResultDocError(
        'SERE0008',
        `The encoding ${encoding} lacks "${character}" (${name}), and no reference can stand for it here`,
      );
    }
    if (character < ' ' && !NAMED[character] && version !== '1.1' && !place.startsWith('html')) {
      throw new ResultDocError('SERE0006', `XML 1.0 does not allow the character ${name}`);
    }
    return NAMED[character] ?? `&#x${hex(character)};`;
  }
}
