import { decodeHTMLStrict } from 'entities/decode';

/** A reference to an entity that XML does not define, or a part of a document in which "&" is no reference. */
const REFERENCE = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|&(?!(?:amp|lt|gt|quot|apos);)([^#\s;&<]+);/gs;

export interface Fault {
  message: string;
  line: number;
}

/**
 * A character map can put &nbsp; in a result, for the DTD that the result names to define. That DTD is not read, so
 * the names of HTML are taken to mean what they do there. With no DOCTYPE such a result is not XML, and stays as it is.
 */
export function withoutEntities(given: string): { text: string; faults: Fault[] } {
  const faults: Fault[] = [];
  if (!/<!DOCTYPE\s+\S+\s+(?:SYSTEM|PUBLIC)\s/.test(given)) return { text: given, faults };
  const declared = new Set([...given.matchAll(/<!ENTITY\s+(\S+)/g)].map(([, name]) => name));
  const text = given.replace(REFERENCE, (written, name: string | undefined, offset: number) => {
    if (!name || declared.has(name)) return written;
    const characters = decodeHTMLStrict(written);
    if (characters !== written) return [...characters].map((character) => `&#${character.codePointAt(0)};`).join('');
    if (faults.length === 0) {
      const message = `${written} cannot be validated, as its DTD is not read and HTML has no entity of that name.`;
      faults.push({ message, line: given.slice(0, offset).split('\n').length });
    }
    return written;
  });
  return { text, faults };
}
