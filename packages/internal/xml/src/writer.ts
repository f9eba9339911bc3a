import { declarations, NO_SCOPE, type Scope, type XmlElement, type XmlHandler } from './events.js';

const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: a parser would change or refuse these
const IN_TEXT = /[&<>\x01-\x08\x0b-\x1f]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const IN_ATTRIBUTE = /[&<>"\x01-\x1f]/g;
// biome-ignore lint/suspicious/noControlCharactersInRegex: as above
const CONTROLS = /[\x01-\x08\x0b-\x1f]/g;

const reference = (character: string): string => NAMED[character] ?? `&#${character.charCodeAt(0)};`;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export function escapeText(text: string): string {
  return text.replace(IN_TEXT, reference);
}

/** A CDATA section. Text from an entity may hold a control character, for which the section must be interrupted. */
export function cdataText(text: string): string {
  return `<![CDATA[${text.replace(CONTROLS, (control) => `]]>${reference(control)}<![CDATA[`)}]]>`;
}

function escapeAttribute(value: string): string {
  // A search is much faster than a replacement that finds nothing.
  return value.search(IN_ATTRIBUTE) < 0 ? value : value.replace(IN_ATTRIBUTE, reference);
}

/** The attributes that declare what `scope` has and `outer` lacks, each after a space. */
export function declarationsText(scope: Scope, outer: Scope): string {
  let text = '';
  for (const [name, uri] of declarations(scope, outer)) text += ` ${name}="${escapeAttribute(uri)}"`;
  return text;
}

/** A start tag without its final ">", that declares what `outer` lacks. */
export function tagStart(element: XmlElement, outer: Scope): string {
  let tag = `<${element.name}${element.scope === outer ? '' : declarationsText(element.scope, outer)}`;
  for (const { name, value } of element.attributes) tag += ` ${name}="${escapeAttribute(value)}"`;
  return tag;
}

/** Writes events as XML text that needs no DTD. */
export class XmlWriter implements XmlHandler {
  output = '';
  readonly #scopes: Scope[];
  #inTag = false;

  constructor(outer: Scope = NO_SCOPE) {
    this.#scopes = [outer];
  }

  open(element: XmlElement): void {
    this.#add(tagStart(element, this.#scopes.at(-1) as Scope));
    this.#scopes.push(element.scope);
    this.#inTag = true;
  }

  close(element: XmlElement): void {
    this.#scopes.pop();
    this.output += this.#inTag ? '/>' : `</${element.name}>`;
    this.#inTag = false;
  }

  text(text: string): void {
    this.#add(escapeText(text));
  }

  cdata(text: string): void {
    this.#add(cdataText(text));
  }

  comment(text: string): void {
    this.#add(`<!--${text}-->`);
  }

  instruction(target: string, data: string): void {
    this.#add(`<?${target}${data && ' '}${data}?>`);
  }

  #add(markup: string): void {
    this.output += this.#inTag ? `>${markup}` : markup;
    this.#inTag = false;
  }
}
