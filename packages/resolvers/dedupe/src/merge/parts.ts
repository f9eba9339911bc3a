// How each kind of result joins others of its name.
import { type DocumentPart, type PartFrame, partOf, ResultDocError, type WrappedResult } from '@resultdoc/core';

const QUOTED = `"[^"]*"|'[^']*'`;
const MISC = String.raw`\s|<\?.*?\?>|<!--.*?-->`;
/** Matches serialized XML up to the end of the root's start tag, without the final ">" or "/>". */
const XML_START = new RegExp(
  String.raw`^((?:${MISC}|<!DOCTYPE(?:${QUOTED}|[^>"'])*>)*)(<([^\s/>!?]+)(?:${QUOTED}|[^/>"'])*)(/?)>`,
  's',
);

const MARKUP = new RegExp(String.raw`<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!--.*?-->|<(?:${QUOTED}|[^>"'])*>`, 'gs');

function fixedFrame(start: string, separator: string, end: string): PartFrame {
  return { lead: (previous) => (previous ? separator : start), end: () => end };
}

const JOINED = fixedFrame('', '', '');
const ARRAY = fixedFrame('[', ',\n', ']\n');
const LINES = fixedFrame('', '\n', '\n');

const cannotMerge = (why: string): ResultDocError => new ResultDocError('XTDE1490', why);

/** The root element of a stylesheet's XML results, which all that are merged must share. */
class RootFrame implements PartFrame {
  readonly #prolog: string;
  readonly #tag: string;
  readonly #end: string;

  constructor(prolog: string, tag: string, end: string) {
    // Copies, as a slice would keep all of its result in memory.
    [this.#prolog, this.#tag, this.#end] = structuredClone<[string, string, string]>([prolog, tag, end]);
  }

  lead(previous: PartFrame | undefined): string {
    if (!previous) return this.#prolog + this.#tag;
    const earlier = #tag in previous ? previous.#tag : 'another';
    if (earlier === this.#tag) return '';
    throw cannotMerge(
      `the root element is ${this.#tag} here, and ${earlier} before. Put one element around each result`,
    );
  }

  end(): string {
    return this.#end;
  }
}

/** Undefined unless the text is one element, with only white space after it. */
function xmlPart(text: string): DocumentPart | undefined {
  const [start, prolog = '', tag, name, slash] = XML_START.exec(text) ?? [];
  if (!start) return undefined;
  const endTag = `</${name}>`;
  const rest = text.slice(start.length).trimEnd();
  if (slash ? rest !== '' : !rest.endsWith(endTag) || closesEarly(rest)) return undefined;
  const content = rest.slice(0, -endTag.length);
  // The line break before an indented end tag belongs to that tag.
  const lastBreak = /^\n *</.test(content) && content.endsWith('>\n') ? '\n' : '';
  const frame = new RootFrame(prolog, `${tag}>`, lastBreak + endTag + text.slice(text.trimEnd().length));
  return { text: content.slice(0, content.length - lastBreak.length), frame };
}

/** Whether the element that `rest` is the inside of ends before the last tag, so that there are several at the top. */
function closesEarly(rest: string): boolean {
  let depth = 1;
  for (const [markup] of rest.matchAll(MARKUP)) {
    if (depth === 0) return true;
    if (markup.startsWith('</')) depth--;
    else if (!/^<[!?]|\/>$/.test(markup)) depth++;
  }
  return false;
}

/** A result as a part of a merged document. Undefined if it is of a kind that cannot be merged. */
export function partFor({ document, properties, uri }: WrappedResult): DocumentPart | undefined {
  const record = partOf(document);
  if (record) return record;
  if (properties.method === 'text') return { text: document.text, frame: JOINED };
  if (properties.method === 'xml') return xmlPart(document.text);
  if (properties.method !== 'json') return undefined;
  // A line break in JSON can only be indentation.
  if (isJsonLines(uri)) return { text: document.text.trim().replace(/\r?\n\s*/g, ''), frame: LINES };
  return { text: document.text.trim(), frame: ARRAY };
}

export const isJsonLines = (uri: URL): boolean => /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(uri.pathname);
