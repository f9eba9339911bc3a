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

/** The character of a numeric or predefined reference, or undefined for one that a DTD must declare. */
export function characterOf(reference: string, allowsControls: boolean): string | undefined {
  if (reference[0] !== '#') return PREDEFINED.get(reference);
  const code = reference[1] === 'x' ? Number.parseInt(reference.slice(2), 16) : Number(reference.slice(1));
  const allowed =
    code < 0x20
      ? code === 9 || code === 10 || code === 13 || (allowsControls && code > 0)
      : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
  if (!allowed) throw new Fault(`&${reference}; is not a character that XML allows`);
  return String.fromCodePoint(code);
}
