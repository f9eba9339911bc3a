import { ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { isDeclaration, isWhiteSpace, NO_SCOPE, type Scope } from '@resultdoc/xml';
import { attributesOf } from '../run/trees/attributes.js';
import { COMMENT, ELEMENT, type EngineAttribute, type EngineNode, TEXT } from '../saxon-types.js';
import type { Characters } from './characters.js';
import * as html from './html.js';
import { unmarked } from './marks.js';
import { planNamespaces } from './namespaces.js';
import { childrenOf, type Piece } from './sequence.js';

const INDENT_SPACES = 'Q{http://saxon.sf.net/}indent-spaces';

const clarkName = (element: EngineNode): string => `Q{${element.namespaceURI ?? ''}}${element.localName}`;

/** Writes nodes by the xml, html or xhtml method. */
export class MarkupWriter {
  readonly #properties: SerializationProperties;
  readonly #characters: Characters;
  readonly #isHtml: boolean;
  readonly #step: string;
  readonly #undeclares: boolean;
  readonly #metaType: string;
  readonly htmlVersion: number;
  /** Only the first head of a document gets the content-type meta. */
  #owesMeta = false;

  constructor(properties: SerializationProperties, characters: Characters, metaType: string) {
    const { method, version, extensions } = properties;
    this.#properties = properties;
    this.#characters = characters;
    this.#metaType = metaType;
    this.#isHtml = method === 'html';
    this.#step = ' '.repeat(Math.min(16, Math.abs(Number(extensions?.[INDENT_SPACES] ?? 3)) || 0));
    this.#undeclares = properties.undeclarePrefixes === true && version === '1.1';
    this.htmlVersion = html.htmlVersionOf(properties);
  }

  startDocument(): void {
    this.#owesMeta = this.htmlVersion > 0 && this.#properties.includeContentType !== false;
  }

  /** One node at the top of a document. */
  write(piece: Piece): string {
    if (typeof piece === 'string') return this.#characters.content(piece, this.#isHtml ? 'htmlText' : 'text');
    return this.#node(piece, NO_SCOPE, this.#properties.indent ? '\n' : undefined, true);
  }

  /** The lower-case name of an element that the method treats as HTML. Any other node has none. */
  htmlName(element: EngineNode): string | undefined {
    if (this.htmlVersion === 0 || element.nodeType !== ELEMENT) return undefined;
    const native = this.#isHtml ? !element.namespaceURI : element.namespaceURI === html.XHTML;
    const either = !element.namespaceURI || element.namespaceURI === html.XHTML;
    return native || (either && this.htmlVersion >= 5) ? element.localName.toLowerCase() : undefined;
  }

  /** To version 4 of the html method, an element in the namespace of XHTML is XML. A browser still reads it as HTML. */
  #browsersName(element: EngineNode): string | undefined {
    return this.#isHtml && element.namespaceURI === html.XHTML
      ? element.localName.toLowerCase()
      : this.htmlName(element);
  }

  nameOf(element: EngineNode): string {
    return this.htmlVersion >= 5 && html.UNPREFIXED.has(element.namespaceURI ?? '')
      ? element.localName
      : element.nodeName;
  }

  /** `margin` is the line break and indentation of this node, where white space may be added. */
  #node(node: EngineNode, scope: Scope, margin: string | undefined, isTop: boolean): string {
    if (node.nodeType === ELEMENT) return this.#element(node, scope, margin, isTop);
    const data = this.#characters.verbatim(unmarked(node.data));
    if (node.nodeType === COMMENT) return `<!--${data}-->`;
    if (this.#isHtml && data.includes('>'))
      throw new ResultDocError('SERE0015', 'In HTML, a processing instruction cannot hold ">"');
    return `<?${this.#characters.verbatim(node.target)}${data && ' '}${data}${this.#isHtml ? '>' : '?>'}`;
  }

  #element(element: EngineNode, outer: Scope, margin: string | undefined, isTop: boolean): string {
    const htmlName = this.htmlName(element);
    const name = this.#characters.verbatim(this.nameOf(element));
    const { scope, declared } = planNamespaces(element, name, outer, isTop, this.htmlVersion >= 5, this.#undeclares);
    let tag = `<${name}`;
    for (const [attribute, uri] of declared)
      tag += ` ${this.#characters.verbatim(attribute)}="${this.#characters.content(uri, 'attribute')}"`;
    const { attributes } = element;
    for (let index = 0; index < attributes.length; index++) {
      const attribute = attributes[index] as EngineAttribute;
      if (!isDeclaration(attribute)) tag += this.#attribute(attribute, htmlName);
    }

    const content = this.#content(element, htmlName, scope, margin);
    if (content !== '') return `${tag}>${content}</${name}>`;
    if (htmlName === undefined) return this.#mayCloseItself(element) ? `${tag}/>` : `${tag}></${name}>`;
    if (!(this.htmlVersion >= 5 ? html.VOID_5 : html.VOID_4).has(htmlName)) return `${tag}></${name}>`;
    return this.#isHtml ? `${tag}>` : `${tag} />`;
  }

  /** For an element that is not HTML. A browser ignores the slash of most tags, and leaves their elements open. */
  #mayCloseItself(element: EngineNode): boolean {
    if (!this.#isHtml) return true;
    const readAs = this.#browsersName(element);
    if (readAs !== undefined) return html.VOID_4.has(readAs);
    return html.UNPREFIXED.has(element.namespaceURI ?? '') && !this.nameOf(element).includes(':');
  }

  #attribute(attribute: EngineAttribute, htmlName: string | undefined): string {
    const name = this.#characters.verbatim(attribute.name);
    if (htmlName === undefined) return ` ${name}="${this.#characters.content(attribute.value, 'attribute')}"`;
    if (this.#isHtml && html.isMinimised(attribute, htmlName)) return ` ${name}`;
    const place = this.#isHtml ? 'htmlAttribute' : 'attribute';
    if (
      this.#properties.escapeUriAttributes !== false &&
      html.isUri(this.#isHtml ? name.toLowerCase() : name, htmlName)
    )
      return ` ${name}="${this.#characters.unmapped(html.escapedUri(unmarked(attribute.value)), place)}"`;
    return ` ${name}="${this.#characters.content(attribute.value, place)}"`;
  }

  #mayIndent(element: EngineNode, htmlName: string | undefined): boolean {
    if (this.#properties.suppressIndentation?.includes(clarkName(element))) return false;
    if (htmlName !== undefined) return html.BLOCKS.has(htmlName) && !html.PREFORMATTED.has(htmlName);
    return !attributesOf(element).some(({ name, value }) => name === 'xml:space' && value === 'preserve');
  }

  #content(element: EngineNode, htmlName: string | undefined, scope: Scope, outer: string | undefined): string {
    const { firstChild } = element;
    if (!this.#owesMeta && firstChild?.nodeType === TEXT && !firstChild.nextSibling)
      return this.#text(firstChild.data, element, htmlName);
    const margin = outer && this.#mayIndent(element, htmlName) ? outer : undefined;
    let children = childrenOf(element);
    let out = '';
    if (this.#owesMeta && this.#browsersName(element) === 'head') {
      this.#owesMeta = false;
      children = children.filter(
        (child) => typeof child === 'string' || this.#browsersName(child) !== 'meta' || !html.statesEncoding(child),
      );
      out = (margin ? margin + this.#step : '') + this.#meta(element);
    }
    const breaks = margin === undefined ? undefined : this.#breaks(children, htmlName, out !== '');
    const inner = breaks && margin + this.#step;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Piece;
      if (typeof child !== 'string') out += (breaks?.[index] ? inner : '') + this.#node(child, scope, inner, false);
      // White space that a break would stand beside gives way to it.
      else if (!breaks?.[index + 1] || !isWhiteSpace(child)) out += this.#text(child, element, htmlName);
    }
    return breaks?.[children.length] ? out + margin : out;
  }

  /** Whether a line break may go before each child, and before the end tag. Undefined if none may, at any depth. */
  #breaks(children: Piece[], htmlName: string | undefined, hasMeta: boolean): boolean[] | undefined {
    const isText = (child: Piece): boolean => typeof child === 'string' && !isWhiteSpace(child);
    if (!hasMeta && children.every((child) => typeof child === 'string')) return undefined;
    if (htmlName === undefined && children.some(isText)) return undefined;
    const isInline = (child: Piece): boolean =>
      typeof child === 'string'
        ? isText(child)
        : htmlName !== undefined && htmlName !== 'head' && !html.BLOCKS.has(this.htmlName(child) ?? '');
    let afterInline = false;
    const breaks = children.map((child) => {
      const may = !afterInline && !isInline(child);
      if (typeof child !== 'string' || isText(child)) afterInline = isInline(child);
      return may;
    });
    breaks.push(!afterInline);
    return breaks;
  }

  #text(text: string, parent: EngineNode, htmlName: string | undefined): string {
    if (this.#isHtml && htmlName !== undefined)
      return this.#characters.content(text, html.RAW_TEXT.has(htmlName) ? 'verbatim' : 'htmlText');
    if (this.#properties.cdataSectionElements?.includes(clarkName(parent))) return this.#characters.sections(text);
    return this.#characters.content(text, 'text');
  }

  #meta(head: EngineNode): string {
    const content = this.#characters.content(`${this.#metaType}; charset=${this.#properties.encoding}`, 'attribute');
    return `<${this.nameOf(head).replace(/head$/i, 'meta')} http-equiv="Content-Type" content="${content}"${this.#isHtml ? '>' : ' />'}`;
  }
}
