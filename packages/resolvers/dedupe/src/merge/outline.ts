// Where the elements of a serialized result begin and end. The text is our serializer's, so it needs no checking.

const QUOTED = `"[^"]*"|'[^']*'`;
const MARKUP = new RegExp(String.raw`<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!--.*?-->|<(?:${QUOTED}|[^>"'])*>`, 'gs');
const PROLOG = new RegExp(String.raw`^(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:${QUOTED}|[^>"'])*>)*`, 's');

export interface Outline {
  name: string;
  /** Its start tag, never in the form of an empty element. */
  tag: string;
  /** The offsets of the element, and of what lies between its tags. */
  start: number;
  end: number;
  contentStart: number;
  contentEnd: number;
  children: Outline[];
}

/** The root element. Undefined unless the text is one element, with a prolog before it and only white space after it. */
export function parseOutline(text: string): Outline | undefined {
  const open: Outline[] = [];
  const markup = new RegExp(MARKUP);
  const rootStart = PROLOG.exec(text)?.[0].length ?? 0;
  markup.lastIndex = rootStart;
  for (let found = markup.exec(text); found; found = markup.exec(text)) {
    const [tag] = found;
    const [start, end] = [found.index, markup.lastIndex];
    const isStart = !/^<[/!?]/.test(tag);
    if (open.length === 0 && (!isStart || start !== rootStart)) return undefined;
    if (isStart) {
      const name = /[^\s/<>]+/.exec(tag)?.[0] ?? '';
      const element = {
        name,
        tag: tag.replace(/\/>$/, '>'),
        start,
        end,
        contentStart: end,
        contentEnd: end,
        children: [],
      };
      open.at(-1)?.children.push(element);
      open.push(element);
    }
    if (!tag.startsWith('</') && !(isStart && tag.endsWith('/>'))) continue;
    const closed = open.pop() as Outline;
    if (!isStart) Object.assign(closed, { end, contentEnd: start });
    if (open.length === 0) return text.slice(end).trim() === '' ? closed : undefined;
  }
  return undefined;
}
