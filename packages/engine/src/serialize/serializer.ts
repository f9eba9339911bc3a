import { ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { isWhiteSpace } from '@resultdoc/xml';
import type { EngineNode, Item } from '../saxon-types.js';
import { writeAdaptively } from './adaptive.js';
import { withDefaults } from './attributes.js';
import { Characters } from './characters.js';
import { writeJson } from './json.js';
import { splitAtMarks } from './marks.js';
import { MarkupWriter } from './markup.js';
import { isElementPiece, normalizeSequence, type Piece, stringValue } from './sequence.js';

/** Text whose escaping is disabled may well be markup, such as a DOCTYPE. */
const hasEscapedText = (text: string): boolean =>
  splitAtMarks(text).some((part, index) => index % 2 === 0 && !isWhiteSpace(part));

/**
 * Joins the parts of a string by reading it. Until then, V8 keeps it as a tree of parts, which each garbage collection
 * copies.
 */
function flattened(text: string): string {
  Number(text);
  return text;
}

const quoted = (text: string): string => (text.includes('"') ? `'${text}'` : `"${text}"`);

/**
 * Writes results under one set of properties. The engine's serializer cannot serve: it lacks HTML 4 and most
 * encodings, and takes no character maps or disabled escaping through its API. It still does JSON.
 */
export class Serializer {
  readonly properties: SerializationProperties;
  readonly #characters: Characters;
  readonly #markup: MarkupWriter;
  #ofNodes: Serializer | undefined;

  /** `metaType` goes in the content-type meta element. Only a browser that was sent text/html reads that. */
  constructor(properties: SerializationProperties, metaType = 'text/html', characters?: Characters) {
    this.properties = properties;
    // The adaptive method is for reading, and may not fail, so it takes references wherever they fall.
    this.#characters = characters ?? new Characters(properties, { refersAnywhere: properties.method === 'adaptive' });
    this.#markup = new MarkupWriter(properties, this.#characters, metaType);
  }

  serialize(items: Item[]): string {
    const { method, itemSeparator } = this.properties;
    if (method === 'json') return writeJson(items, this.properties, this.#characters, this.#writeNode);
    if (method === 'adaptive') {
      const writers = { node: this.#writeNode, text: (text: string) => this.#characters.content(text, 'verbatim') };
      return items.map((item) => writeAdaptively(item, writers)).join(itemSeparator ?? '\n');
    }
    const pieces = normalizeSequence(items, itemSeparator);
    if (method === 'text') return this.#characters.content(pieces.map(stringValue).join(''), 'verbatim');
    this.#check(pieces);
    return flattened(this.#document(pieces));
  }

  /** A node among the items of the json or the adaptive method. */
  readonly #writeNode = (node: Item): string => {
    const { method, jsonNodeOutputMethod = 'xml' } = this.properties;
    this.#ofNodes ??=
      method === 'json'
        ? new Serializer(withDefaults({ omitXmlDeclaration: true, indent: false }, jsonNodeOutputMethod))
        : new Serializer({ ...this.properties, method: 'xml' }, undefined, this.#characters);
    return this.#ofNodes.serialize([node]);
  };

  #check(pieces: Piece[]): void {
    const {
      method,
      version = '1.0',
      standalone = 'omit',
      doctypeSystem,
      omitXmlDeclaration,
      undeclarePrefixes,
    } = this.properties;
    if (method === 'html') {
      if (!(this.#markup.htmlVersion >= 1 && this.#markup.htmlVersion < 6))
        throw new ResultDocError('SESU0013', 'The html method has the versions 4 and 5');
      return;
    }
    // Stylesheets often give the xhtml method HTML's version.
    if (method === 'xml' && version !== '1.0' && version !== '1.1')
      throw new ResultDocError('SESU0013', `XML has no version "${version}"`);
    if (omitXmlDeclaration && (standalone !== 'omit' || (version === '1.1' && doctypeSystem))) {
      throw new ResultDocError('SEPM0009', 'The XML declaration is omitted, but standalone or the version needs it');
    }
    if (undeclarePrefixes && version !== '1.1')
      throw new ResultDocError('SEPM0010', 'undeclare-prefixes needs XML 1.1');
    if (!doctypeSystem && standalone === 'omit') return;
    if (
      pieces.filter(isElementPiece).length > 1 ||
      pieces.some((piece) => typeof piece === 'string' && hasEscapedText(piece))
    ) {
      throw new ResultDocError(
        'SEPM0004',
        'With a DOCTYPE or standalone, a document has one element and no text at its top',
      );
    }
  }

  #document(pieces: Piece[]): string {
    const indents =
      this.properties.indent &&
      this.properties.method !== 'html' &&
      pieces.every((piece) => typeof piece !== 'string' || isWhiteSpace(piece));
    const root = pieces.find(isElementPiece);
    this.#markup.startDocument();
    let text = this.#declaration();
    for (const piece of pieces) {
      if (indents && typeof piece === 'string') continue;
      const doctype = piece === root ? this.#doctype(root, pieces) : '';
      if (text !== '' && (indents || doctype)) text += '\n';
      text += doctype + this.#markup.write(piece);
    }
    return text;
  }

  #declaration(): string {
    const { method, version, encoding, standalone = 'omit', omitXmlDeclaration } = this.properties;
    if (method === 'html' || omitXmlDeclaration) return '';
    const rest = standalone === 'omit' ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
    return `<?xml version="${version === '1.1' ? version : '1.0'}" encoding="${encoding}"${rest}?>`;
  }

  #doctype(root: EngineNode, pieces: Piece[]): string {
    const { method, doctypePublic, doctypeSystem } = this.properties;
    const name = method === 'html' ? 'html' : this.#markup.nameOf(root);
    if (doctypeSystem || (doctypePublic && method === 'html')) {
      const ids = [doctypePublic, doctypeSystem].flatMap((id) => (id ? quoted(id) : []));
      return this.#characters.verbatim(`<!DOCTYPE ${name} ${doctypePublic ? 'PUBLIC' : 'SYSTEM'} ${ids.join(' ')}>\n`);
    }
    if (this.#markup.htmlVersion < 5 || this.#markup.htmlName(root) !== 'html') return '';
    const afterText = pieces
      .slice(0, pieces.indexOf(root))
      .some((piece) => typeof piece === 'string' && !isWhiteSpace(piece));
    return afterText ? '' : `<!DOCTYPE ${name}>\n`;
  }
}
