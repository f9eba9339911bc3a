import { Fault } from './fault.js';

export interface ExternalId {
  publicId?: string | undefined;
  systemId: string;
}

export interface Doctype {
  external: ExternalId | undefined;
  /** The internal subset, and the line breaks before it, so that lines can be counted in it. */
  subset: string;
}

export const LITERAL = `(?:"[^"]*"|'[^']*')`;

/** The source of a regular expression, whose two groups are the public and the system literal. */
export const EXTERNAL_ID = String.raw`(?:SYSTEM|PUBLIC\s+(${LITERAL}))\s+(${LITERAL})`;

const DOCTYPE = new RegExp(String.raw`^(<!DOCTYPE\s+[^\s[>"']+(?:\s+${EXTERNAL_ID})?\s*)(?:\[(.*)\]\s*)?>$`, 's');
const CLOSERS: Record<string, string> = { '<!--': '-->', '<?': '?>', '"': '"', "'": "'" };

export const isPublicLiteral = (literal: string): boolean =>
  /^[-\w \r\n'()+,./:=?;!*#@$%]*$/.test(literal.slice(1, -1));

export function externalId(publicLiteral: string | undefined, systemLiteral: string): ExternalId {
  return { publicId: publicLiteral?.slice(1, -1), systemId: systemLiteral.slice(1, -1) };
}

/** The index after the DOCTYPE that starts at `start`, or -1 if it does not end in `text`. */
export function doctypeEnd(text: string, start: number): number {
  const token = /<!--|<\?|["'[\]>]/g;
  let inSubset = false;
  token.lastIndex = start;
  for (let found = token.exec(text)?.[0]; found; found = token.exec(text)?.[0]) {
    const closer = CLOSERS[found];
    if (closer) {
      const end = text.indexOf(closer, token.lastIndex);
      if (end < 0) return -1;
      token.lastIndex = end + closer.length;
    } else if (found !== '>') inSubset = found === '[';
    else if (!inSubset) return token.lastIndex;
  }
  return -1;
}

export const IGNORING_ADVICE = 'In an input, `ignoreDtd` passes over the DOCTYPE';

export function parseDoctype(text: string): Doctype {
  const [, head, publicLiteral, systemLiteral, subset] = DOCTYPE.exec(text) ?? [];
  if (!head)
    throw new Fault(
      `A DOCTYPE is a name, then perhaps SYSTEM "..." or PUBLIC "..." "...", then perhaps [...]. ${IGNORING_ADVICE}`,
    );
  if (publicLiteral && !isPublicLiteral(publicLiteral))
    throw new Fault(
      `The public identifier ${publicLiteral} has a character that XML does not allow in one. ${IGNORING_ADVICE}`,
    );
  return {
    external: systemLiteral === undefined ? undefined : externalId(publicLiteral, systemLiteral),
    subset: subset ? head.replace(/[^\n]/g, '') + subset : '',
  };
}
