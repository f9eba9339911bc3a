// Edits the links of a page that is HTML or XML. All else stays as it was written.
import { Parser } from 'htmlparser2';

/** Gives another reference, or undefined to keep it. `base` is the href of the page's base element, if it has one. */
export type Redirect = (reference: string, base: string | undefined) => string | undefined;

interface Attribute {
  value: string;
  start: number;
  end: number;
}

type Attributes = Map<string, Attribute>;

const LINKING: Record<string, string[]> = {
  a: ['href', 'xlink:href'],
  area: ['href'],
  form: ['action'],
  frame: ['src'],
  iframe: ['src'],
  embed: ['src'],
  object: ['data'],
};

/** The attributes that lead a reader to another page. A download, and a link that says that it is to XML, mean the file itself. */
function linksOf(element: string, attributes: Attributes): string[] {
  const given = (name: string): string => attributes.get(name)?.value.trim().toLowerCase() ?? '';
  if (attributes.has('download') || /^(?:text|application)\/(?:(?:rss|atom|rdf)\+)?xml/.test(given('type'))) return [];
  if (element === 'meta') return given('http-equiv') === 'refresh' ? ['content'] : [];
  if (element === 'link') return /\b(?:next|prev|first|last|up|canonical)\b/.test(given('rel')) ? ['href'] : [];
  return Object.hasOwn(LINKING, element) ? (LINKING[element] as string[]) : [];
}

/** A refresh has its reference after the delay, as in "0; url='next.xml'". */
const REFRESH = /^(\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?)(.*?)(['"]?\s*)$/is;

const escaped = (value: string): string =>
  value.replace(/[&<"]|[^ -~]/gu, (character) => `&#${character.codePointAt(0)};`);

export function withLinks(text: string, isXml: boolean, redirect: Redirect): string {
  let [result, copied] = ['', 0];
  let attributes: Attributes = new Map();
  let base: string | undefined;
  const parser: Parser = new Parser(
    {
      onopentagname() {
        attributes = new Map();
      },
      onattribute: (name, value) => attributes.set(name, { value, start: parser.startIndex, end: parser.endIndex }),
      onopentag(name) {
        const element = name.slice(name.indexOf(':') + 1);
        if (element === 'base') base ??= attributes.get('href')?.value;
        const links = linksOf(element, attributes);
        for (const [attribute, { value, start, end }] of [...attributes].filter(([each]) => links.includes(each))) {
          const [, before = '', reference = '', after = ''] =
            element === 'meta' ? (REFRESH.exec(value) ?? []) : [value, '', value];
          const target = redirect(reference.trim(), base);
          if (target === undefined) continue;
          result += `${text.slice(copied, start)}${attribute}="${escaped(before + target + after)}"`;
          copied = end;
        }
      },
    },
    { xmlMode: isXml },
  );
  parser.end(text);
  return result + text.slice(copied);
}

/** Empty if the root element is in no namespace. */
export function rootNamespaceOf(xml: string): string | undefined {
  let namespace: string | undefined;
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        const prefix = name.split(':').at(-2);
        namespace ??= attributes[prefix ? `xmlns:${prefix}` : 'xmlns'] ?? '';
        parser.pause();
      },
    },
    { xmlMode: true },
  );
  parser.write(xml);
  return namespace;
}
