import { type Form, ResultDocError, type SerializationProperties } from '@resultdoc/core';
import { binaryProperties } from '@resultdoc/core/internal';
import { isWhiteSpace, type Payload, type RawData } from '@resultdoc/xml';
import { fromEngine, isStackOverflow } from '../errors/from-engine.js';
import { saxon } from '../saxon.js';
import { DOCUMENT, type EngineAttribute, type EngineNode, FRAGMENT, type Item } from '../saxon-types.js';
import { type Chosen, combine, withDefaults } from './attributes.js';
import { bytesSpelledBy, isBinaryMethod } from './binary.js';
import { XHTML } from './html.js';
import { isEngineMethod } from './json.js';
import { unmarked } from './marks.js';
import { plainXml } from './plain-xml.js';
import { isElementPiece, normalizeSequence, type Piece } from './sequence.js';
import { Serializer } from './serializer.js';

export interface Rendered {
  properties: SerializationProperties;
  payload: Payload;
}

/** The pieces of a result, or undefined if it cannot be a document. */
function piecesIfAny(items: Item[]): Piece[] | undefined {
  try {
    return normalizeSequence(items, undefined);
  } catch {
    return undefined;
  }
}

export function isEmptyResult(items: Item[]): boolean {
  return (
    piecesIfAny(items)?.every((piece) => typeof piece === 'string' && isWhiteSpace(piece)) === true &&
    !items.some((item) => item instanceof saxon().XdmArray)
  );
}

export const hasCharacters = (items: Item[]): boolean => piecesIfAny(items)?.some((piece) => piece !== '') === true;

/** The method of a result that states none, which its first element decides. */
function impliedMethod(items: Item[], isVersion1: boolean): string {
  const first = piecesIfAny(items)?.find((piece) =>
    typeof piece === 'string' ? !isWhiteSpace(piece) : isElementPiece(piece),
  );
  if (!isElementPiece(first) || first.localName.length !== 4) return 'xml';
  if (first.namespaceURI === XHTML) return first.localName === 'html' && !isVersion1 ? 'xhtml' : 'xml';
  return !first.namespaceURI && first.localName.toLowerCase() === 'html' ? 'html' : 'xml';
}

/** Gives results the forms that a resolver wants, under the properties that one instruction chose. */
export class Format {
  readonly #chosen: Chosen;
  readonly #isVersion1: boolean;
  readonly #byMethod = new Map<string, { properties: SerializationProperties; serializer?: Serializer }>();

  /** XSLT 1.0 has no xhtml method, and so never implies it. */
  constructor(chosen: Chosen, isVersion1 = false) {
    this.#chosen = chosen;
    this.#isVersion1 = isVersion1;
  }

  /** Undefined if each result's first element decides it. */
  get method(): string | undefined {
    return this.#chosen.method;
  }

  get itemSeparator(): string | undefined {
    return withDefaults(this.#chosen, 'xml').itemSeparator;
  }

  get isWrittenByEngine(): boolean {
    return isEngineMethod(this.#chosen.method);
  }

  /** Whether a result is the same when the engine has made one document of its items. */
  get isDocument(): boolean {
    return !this.isWrittenByEngine && this.itemSeparator === undefined && !isBinaryMethod(this.#chosen.method ?? '');
  }

  /** The same format, with some properties overridden. */
  under(overrides: Chosen): Format {
    return new Format(combine(this.#chosen, overrides), this.#isVersion1);
  }

  /** A form that the result cannot take is an error now if it is the only one, and otherwise when it is read. */
  render(items: Item[], forms: readonly Form[], href = ''): Rendered {
    const method = this.#chosen.method ?? impliedMethod(items, this.#isVersion1);
    if (isBinaryMethod(method)) {
      const { mediaType, extensions } = this.#chosen;
      const properties = {
        ...binaryProperties(href),
        ...(mediaType && { mediaType }),
        ...(extensions && { extensions }),
      };
      return { properties, payload: { binary: bytesSpelledBy(items, method) } };
    }
    const entry = this.#byMethod.get(method) ?? { properties: withDefaults(this.#chosen, method) };
    this.#byMethod.set(method, entry);
    const { properties } = entry;
    const payload: Payload = {};
    for (const form of forms) {
      try {
        if (form === 'serialized') {
          entry.serializer ??= new Serializer(properties, this.#chosen.mediaType);
          payload.serialized = entry.serializer.serialize(items);
        } else if (form === 'tree') payload.tree = plainXml(normalizeSequence(items, properties.itemSeparator));
        else payload.raw = { value: this.#data(saxon().XPath.evaluate('$items', null, { params: { items } })) };
      } catch (error) {
        if (forms.length === 1 || isStackOverflow(error)) throw error;
        payload[form] = { error: fromEngine(error).toJSON() };
      }
    }
    return { properties, payload };
  }

  /** From the engine's own conversion to JavaScript, which leaves nodes as they are. */
  #data(value: unknown): RawData {
    if (typeof value === 'function') throw new ResultDocError('SENR0001', 'A function cannot be delivered');
    if (typeof value === 'string') return unmarked(value);
    if (value === null || typeof value !== 'object') return (value ?? null) as RawData;
    if (Array.isArray(value)) return value.map((item) => this.#data(item));
    if (Object.getPrototypeOf(value) === Object.prototype) {
      return { entries: Object.entries(value).map(([key, item]) => [key, this.#data(item)]) };
    }
    const node = value as EngineNode & EngineAttribute;
    if (value instanceof saxon().XdmAttributeNode || node.nodeType === 2) {
      return { attribute: node.name, uri: node.namespaceURI ?? '', value: unmarked(node.value) };
    }
    if (!node.nodeType) return String(value);
    return {
      xml: plainXml(normalizeSequence([node], undefined)),
      isDocument: node.nodeType === DOCUMENT || node.nodeType === FRAGMENT,
    };
  }
}
