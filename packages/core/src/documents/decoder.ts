import { isAscii, isUtf8 } from 'node:buffer';
import { encodingKey, iconv, isKnownEncoding } from './encodings.js';

/** The text as far as the bytes fit the encoding. If they stop fitting, `problem` says so. */
export interface Decoded {
  text: string;
  problem?: string | undefined;
}

/** Gives the text of the next bytes, and the index in it at which they stopped fitting, or -1. */
type Step = (bytes: Buffer, final: boolean) => [text: string, badAt: number];

const HEAD_BYTES = 256;
const EMPTY = Buffer.alloc(0);

/** Byte-order marks, then the ways that "<" begins a file without one. */
const SIGNATURES: Array<[hex: string, encoding: string]> = [
  ['efbbbf', 'UTF-8'],
  ['0000feff', 'UTF-32BE'],
  ['fffe0000', 'UTF-32LE'],
  ['feff', 'UTF-16BE'],
  ['fffe', 'UTF-16LE'],
  ['0000003c', 'UTF-32BE'],
  ['3c000000', 'UTF-32LE'],
  ['003c', 'UTF-16BE'],
  ['3c00', 'UTF-16LE'],
];

function signedEncoding(head: Buffer): string | undefined {
  const hex = head.toString('hex', 0, 4);
  return SIGNATURES.find(([signature]) => hex.startsWith(signature))?.[1];
}

/** The first bytes outrank the declaration: an editor that saves in another encoding leaves that as it was. */
function detect(head: Buffer): string {
  const signed = signedEncoding(head);
  if (signed) return signed;
  const declared = /^<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']/.exec(head.toString('latin1', 0, HEAD_BYTES))?.[1];
  return declared === undefined || /^(?:utf16|utf32|ucs|unicode$)/.test(encodingKey(declared)) ? 'UTF-8' : declared;
}

/** How many bytes the character has that begins with this one, which is not ASCII. */
function utf8LengthFrom(first: number): number {
  if (first >= 0xf0) return 4;
  return first >= 0xe0 ? 3 : 2;
}

/** The length of `bytes` without a character that is cut off at its end. */
function wholeUtf8Length(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < utf8LengthFrom(byte) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function decodeUtf8(bytes: Buffer): ReturnType<Step> {
  if (isAscii(bytes)) return [bytes.toString('latin1'), -1];
  const text = bytes.toString();
  if (isUtf8(bytes)) return [text, -1];
  const again = Buffer.from(text);
  const differs = bytes.findIndex((byte, index) => byte !== again[index]);
  const good = again.subarray(0, differs < 0 ? bytes.length : differs);
  return [text, good.toString('utf8', 0, wholeUtf8Length(good)).length];
}

/** Holds back the bytes of a character that a chunk cuts in two. */
function carrying(wholeLength: (bytes: Buffer) => number, decode: (bytes: Buffer) => ReturnType<Step>): Step {
  let rest = EMPTY;
  return (chunk, final) => {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const length = wholeLength(bytes);
    rest = Buffer.from(bytes.subarray(length));
    const [text, badAt] = decode(bytes.subarray(0, length));
    return [text, badAt < 0 && final && rest.length > 0 ? text.length : badAt];
  };
}

function utf16(bigEndian: boolean): Step {
  return carrying(
    (bytes) => {
      const even = bytes.length & ~1;
      const high = bytes[even - (bigEndian ? 2 : 1)] ?? 0;
      return high >= 0xd8 && high <= 0xdb ? even - 2 : even;
    },
    (bytes) => {
      const text = (bigEndian ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
      return [text, text.search(/\p{Cs}/u)];
    },
  );
}

function utf32(bigEndian: boolean): Step {
  return carrying(
    (bytes) => bytes.length & ~3,
    (bytes) => {
      let text = '';
      for (let at = 0; at < bytes.length; at += 4) {
        const code = bigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
        if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return [text, text.length];
        text += String.fromCodePoint(code);
      }
      return [text, -1];
    },
  );
}

/** GB18030 has U+FFFD as a character, so that alone does not show a fault. */
function gb18030(lenient: Step): Step {
  const strict = new TextDecoder('gb18030', { fatal: true });
  return (bytes, final) => {
    const [text, replacedAt] = lenient(bytes, final);
    try {
      strict.decode(bytes, { stream: !final });
      return [text, -1];
    } catch {
      return [text, replacedAt < 0 ? text.length : replacedAt];
    }
  };
}

function createStep(encoding: string): Step {
  const key = encodingKey(encoding);
  if (key === 'utf8') return carrying(wholeUtf8Length, decodeUtf8);
  if (key === 'utf16le' || key === 'utf16be') return utf16(key === 'utf16be');
  if (key === 'utf32le' || key === 'utf32be') return utf32(key === 'utf32be');
  if (key === 'iso88591') return (bytes) => [bytes.toString('latin1'), -1];
  const decoder = iconv().getDecoder(key as Parameters<ReturnType<typeof iconv>['getDecoder']>[0]);
  const step: Step = (bytes, final) => {
    const text = decoder.write(bytes) + (final ? (decoder.end() ?? '') : '');
    return [text, text.indexOf('\ufffd')];
  };
  return key === 'gb18030' ? gb18030(step) : step;
}

/** Turns bytes into text, a chunk at a time, and never into replacement characters. */
export class Decoder {
  #head: Buffer = EMPTY;
  #encoding: string | undefined;
  #step: Step | undefined;

  /** Without an `encoding`, it is detected as for an XML file. */
  constructor(encoding?: string) {
    this.#encoding = encoding;
  }

  decode(chunk: Uint8Array, final: boolean): Decoded {
    let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (!this.#step) {
      if (this.#head.length > 0) bytes = Buffer.concat([this.#head, bytes]);
      if (!final && bytes.length < HEAD_BYTES && !(bytes.length >= 4 && bytes.includes('>'))) {
        this.#head = Buffer.from(bytes);
        return { text: '' };
      }
      this.#encoding ??= detect(bytes);
      if (encodingKey(this.#encoding) === 'utf16') this.#encoding = signedEncoding(bytes) ?? 'UTF-16BE';
      if (encodingKey(this.#encoding) === 'utf32') this.#encoding = bytes[0] ? 'UTF-32LE' : 'UTF-32BE';
      if (!isKnownEncoding(this.#encoding))
        return { text: '', problem: `The encoding "${this.#encoding}" is not supported` };
      this.#step = createStep(this.#encoding);
    }
    const [text, badAt] = this.#step(bytes, final);
    if (badAt < 0) return { text };
    const advice =
      'Save it as UTF-8, or if it is XML, declare the encoding that it has: <?xml version="1.0" encoding="windows-1252"?>';
    return { text: text.slice(0, badAt), problem: `The bytes here are not valid ${this.#encoding}. ${advice}` };
  }
}
