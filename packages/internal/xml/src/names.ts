const START = String.raw`A-Za-z_\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C-\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}`;
const PART = String.raw`${START}\-.0-9\u00B7\u0300-\u036F\u203F\u2040`;

/** A name without a colon, as the source of a regular expression that needs the `u` flag. */
export const NC_NAME = `[${START}][${PART}]*`;

const NAME = new RegExp(`[:${START}][:${PART}]*`, 'uy');
const QNAME = new RegExp(`^${NC_NAME}:${NC_NAME}$`, 'u');

const CAN_START = 2;
const ASCII = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_:]/.test(character) ? CAN_START : Number(/[\d.-]/.test(character));
});

/** Where the name that starts at `start` ends. That is `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  let end = start;
  let code = text.charCodeAt(end);
  if (code < 128 && ASCII[code] !== CAN_START) return start;
  while (code < 128 && ASCII[code]) code = text.charCodeAt(++end);
  if (!(code >= 128)) return end;
  NAME.lastIndex = start;
  return NAME.test(text) ? NAME.lastIndex : start;
}

export function isPrefixedName(name: string): boolean {
  return QNAME.test(name);
}
