import { Fault } from './fault.js';
import { nameEnd } from './names.js';

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);
const NUMBER = /#(?:\d+|x[\da-fA-F]+)/y;

/** What stands between the "&" at `start` and its ";". */
export function referenceAt(text: string, start: number): string {
  NUMBER.lastIndex = start + 1;
  const end = text[start + 1] === '#' && NUMBER.test(text) ? NUMBER.lastIndex : nameEnd(text, start + 1);
  if (end === start + 1 || text[end] !== ';')
    throw new Fault('"&" must begin a reference. For the sign itself, write "&amp;"');
  return text.slice(start + 1, end);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
export const FORBIDDEN = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;

export const REPAIR_ADVICE = "To repair an input, use `badCharacters: 'drop'` or `badCharacters: 'replace'`";

/** The code point that a reference such as `#10` or `#xA` names. */
export const numberOf = (reference: string): number =>
  reference[1] === 'x' ? Number.parseInt(reference.slice(2), 16) : Number(reference.slice(1));

export function isAllowed(code: number, allowsControls: boolean): boolean {
  if (code < 0x20) return code === 9 || code === 10 || code === 13 || (allowsControls && code > 0);
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** The character of a numeric or predefined reference, or undefined for one that a DTD must declare. */
export function characterOf(reference: string, allowsControls: boolean): string | undefined {
  if (reference[0] !== '#') return PREDEFINED.get(reference);
  const code = numberOf(reference);
  if (!isAllowed(code, allowsControls))
    throw new Fault(`&${reference}; is not a character that XML allows. ${REPAIR_ADVICE}`);
  return String.fromCodePoint(code);
}
