import type Iconv from 'iconv-lite';
import { requireIconv } from '#lazy';
import { cjkStandardOf } from './cjk-standards.js';

let loaded: typeof Iconv | undefined;

/** Loaded on first use, as UTF-8, UTF-16 and Latin-1 need no tables. */
export function iconv(): typeof Iconv {
  loaded ??= requireIconv();
  return loaded;
}

/** An encoding's name, in lower case and without punctuation: utf8, utf16le, iso88591. */
export function encodingKey(name: string): string {
  const key = name.toLowerCase().replace(/[^a-z\d]/g, '');
  return key === 'latin1' ? 'iso88591' : key;
}

const BUILT_IN = ['utf8', 'utf16', 'utf16le', 'utf16be', 'iso88591'];
/** iconv-lite has these, but they are not character encodings that XML can be written in. */
const NOT_FOR_XML = /^(?:base64|hex|binary|utf7|unicode11utf7|cesu8|internal|sbcs|dbcs|$)/;

export function isKnownEncoding(name: string): boolean {
  const key = encodingKey(name);
  return BUILT_IN.includes(key) || (!NOT_FOR_XML.test(key) && iconv().encodingExists(key));
}

function isUnicode(name: string): boolean {
  return /^(?:utf|ucs|gb18030)/.test(encodingKey(name));
}

/** UTF-16 with no stated byte order is big-endian, and always marked unless `mark` is false. */
export function encode(text: string, name: string, mark?: boolean): Uint8Array {
  const key = name === 'UTF-8' ? 'utf8' : encodingKey(name);
  const marked = (mark ?? (key === 'utf16' || key === 'utf32')) && key.startsWith('utf') ? `\ufeff${text}` : text;
  if (key === 'utf8') return Buffer.from(marked);
  if (key === 'iso88591') return Buffer.from(marked, 'latin1');
  if (key === 'utf16le') return Buffer.from(marked, 'utf16le');
  if (key === 'utf16' || key === 'utf16be') return Buffer.from(marked, 'utf16le').swap16();
  const byTable = (part: string): Buffer => iconv().encode(part, key === 'utf32' ? 'utf32be' : key, { addBOM: false });
  const rivals = cjkStandardOf(key)?.rivals;
  if (!rivals) return byTable(marked);
  const parts = marked.split(new RegExp(`([${Object.keys(rivals).join('')}])`));
  return Buffer.concat(
    parts.map((part, index) => (index % 2 ? Buffer.from(rivals[part] ?? '', 'hex') : byTable(part))),
  );
}

/** A `disputed` character has a code that some readers take for another. A reference is safer, where one can stand. */
export type Coverage = 'held' | 'disputed' | 'lacking';

function checkCoverage(character: string, key: string): Coverage {
  const standard = cjkStandardOf(key);
  if (standard?.rivals[character]) return 'disputed';
  const bytes = iconv().encode(character, key);
  const code = bytes.toString('hex');
  if (character === '\ufffd' || iconv().decode(bytes, key) !== character || standard?.lacks.test(code))
    return 'lacking';
  return standard?.disputed.includes(code) ? 'disputed' : 'held';
}

export type Repertoire = (character: string) => Coverage;

const repertoires = new Map<string, Repertoire>();

/** Tells whether an encoding holds a character. Undefined for one that holds them all. */
export function repertoireOf(name: string): Repertoire | undefined {
  if (name === 'UTF-8' || isUnicode(name)) return undefined;
  const key = encodingKey(name);
  if (key === 'iso88591') return (character) => (character <= '\xff' ? 'held' : 'lacking');
  let repertoire = repertoires.get(key);
  if (!repertoire) {
    const known = new Map<string, Coverage>();
    repertoire = (character) => {
      if (!known.has(character)) known.set(character, checkCoverage(character, key));
      return known.get(character) as Coverage;
    };
    repertoires.set(key, repertoire);
  }
  return repertoire;
}
