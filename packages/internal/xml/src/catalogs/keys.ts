// Gives each spelling of an identifier the same text, so that entries and lookups can be compared.
import { normalizeSpace } from '../events.js';

const URN = /^urn:publicid:/i;
const IN_URN: Record<string, string> = { '+': ' ', ':': '//', ';': '::' };

/** The public identifier that a URN of the namespace publicid stands for, or undefined for any other text. */
export function unwrapped(id: string): string | undefined {
  if (!URN.test(id)) return undefined;
  return id
    .replace(URN, '')
    .replace(/[+:;]|%(?:2B|3A|2F|3B|27|3F|23|25)/gi, (sign) => IN_URN[sign] ?? decodeURIComponent(sign));
}

export const publicKey = (id: string): string => normalizeSpace(unwrapped(id) ?? id);

/** Normalizes a system identifier or a URI, or the start or the end of one. */
export function uriKey(id: string): string {
  let text = id.trim().replace(/^(?=[a-z]:[\\/])/i, 'file:///');
  if (/^[a-z][a-z\d+.-]+:\/+[^/]/i.test(text) && URL.canParse(text)) {
    const { href } = new URL(text);
    // A URL gives a bare host a slash, which a prefix may not have meant.
    text = text.endsWith('/') ? href : href.replace(/\/$/, '');
  }
  return text
    .replaceAll('\\', '/')
    .replace(/[^!-~]|["<>^`{|}]/gu, (character) => encodeURIComponent(character))
    .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase());
}
