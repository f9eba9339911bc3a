import { resolveReference } from './uris.js';
/** The namespaces in scope, by prefix. An element that declares none shares its parent's object. */
export type Scope = ReadonlyMap<string, string>;

export const NO_SCOPE: Scope = new Map();
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

export interface XmlName {
  /** As written, with its prefix. */
  name: string;
  local: string;
  uri: string;
}

export interface XmlAttribute extends XmlName {
  value: string;
  /** As a DTD declares it: ID, IDREF and so on. */
  type: string | undefined;
}

export interface XmlElement extends XmlName {
  /** Without namespace declarations, and with a DTD's defaults. */
  attributes: XmlAttribute[];
  scope: Scope;
  /** For an element at the top of an external entity, the URI of that entity. */
  entityBase?: URL;
}

/** Receives checked XML, with entities expanded. One text node may come in several pieces. */
export interface XmlHandler {
  open(element: XmlElement): void;
  close(element: XmlElement): void;
  text(text: string): void;
  /** For a handler that keeps CDATA sections as they were written. Any other gets their content as text. */
  cdata?(text: string): void;
  comment(text: string): void;
  /** `entityBase` is set for one at the top of an external entity. */
  instruction(target: string, data: string, entityBase?: URL): void;
}

export function sendCdata(handler: XmlHandler, text: string): void {
  if (handler.cdata) handler.cdata(text);
  else if (text !== '') handler.text(text);
}

export const IGNORE: XmlHandler = { open() {}, close() {}, text() {}, comment() {}, instruction() {} };

export function attributeOf(element: XmlElement, name: string): string | undefined {
  return element.attributes.find((attribute) => attribute.name === name)?.value;
}

/** The base URI of an element whose parent's is `base`. */
export function baseOf(element: XmlElement, base: URL): URL {
  const own = attributeOf(element, 'xml:base');
  const outer = element.entityBase ?? base;
  if (own === undefined) return outer;
  // To a URL, a jar: URI has no folders.
  if (outer.protocol === 'jar:') return resolveReference(own, outer) ?? outer;
  return URL.canParse(own, outer.href) ? new URL(own, outer) : outer;
}

export function withAttribute<E extends XmlElement>(element: E, name: string, value: string | undefined): E {
  const local = name.replace(/^xml:/, '');
  const attributes = element.attributes.filter((attribute) => attribute.name !== name);
  if (value !== undefined)
    attributes.push({ name, local, uri: local === name ? '' : XML_NAMESPACE, value, type: undefined });
  return { ...element, attributes };
}

const ENTITY_BASE = 'xml:entity-base';

/** For an element that is to travel as text: states the URI of its entity, if it has one, in a last attribute. */
export const statingEntityBase = (element: XmlElement): XmlElement =>
  element.entityBase ? withAttribute(element, ENTITY_BASE, element.entityBase.href) : element;

/** Undoes that. */
export function takingEntityBase(element: XmlElement): XmlElement {
  const last = element.attributes.at(-1);
  if (last?.name !== ENTITY_BASE || !URL.canParse(last.value)) return element;
  return { ...withAttribute(element, ENTITY_BASE, undefined), entityBase: new URL(last.value) };
}

export function withAttributes<E extends XmlElement>(element: E, changes: Record<string, string | undefined>): E {
  return Object.entries(changes).reduce((changed, [name, value]) => withAttribute(changed, name, value), element);
}

/** The declarations that an element with `scope` needs, as name and value, inside one with `outer`. */
export function declarations(scope: Scope, outer: Scope): Array<[name: string, uri: string]> {
  const needed: Array<[string, string]> = [];
  if (scope === outer) return needed;
  if (outer.get('') && !scope.has('')) needed.push(['xmlns', '']);
  for (const [prefix, uri] of scope) {
    if ((outer.get(prefix) ?? '') !== uri) needed.push([prefix ? `xmlns:${prefix}` : 'xmlns', uri]);
  }
  return needed;
}

export function isWhiteSpace(text: string): boolean {
  return !/[^ \t\n\r]/.test(text);
}

export function normalizeSpace(text: string): string {
  return text.replace(/[ \t\n\r]+/g, ' ').replace(/^ | $/g, '');
}
