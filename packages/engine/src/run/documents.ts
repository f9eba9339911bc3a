import {
  attributeOf,
  DomBuilder,
  type Dtd,
  isWhiteSpace,
  type XmlElement,
  type XmlReader,
  type XmlSource,
} from '@resultdoc/xml';
import { newDocument } from '../saxon.js';
import type { EngineDocument, EngineNode } from '../saxon-types.js';
import type { StripRule } from '../sef.js';

/** What the engine's tree has no place for. */
export interface DocumentFacts {
  dtd: Dtd;
  /** The elements with an attribute of type ID. */
  ids: Map<string, EngineNode>;
}

export const STRIP_ALL: StripRule = () => true;

const facts = new WeakMap<object, DocumentFacts>();

/** Undefined for a document with no DTD. */
export function factsOf(document: object): DocumentFacts | undefined {
  return facts.get(document);
}

class TreeBuilder extends DomBuilder {
  readonly ids = new Map<string, EngineNode>();
  readonly #strip: StripRule | undefined;
  /** For each open element: whether xml:space keeps its white space, and whether it is stripped. */
  readonly #space = [{ preserved: false, stripped: false }];

  constructor(document: EngineDocument, strip: StripRule | undefined) {
    super(document, document, '');
    this.#strip = strip;
  }

  override open(element: XmlElement): void {
    super.open(element);
    for (const { type, name, value } of element.attributes) {
      if ((type === 'ID' || name === 'xml:id') && !this.ids.has(value))
        this.ids.set(value, this.parents.at(-1) as EngineNode);
    }
    if (!this.#strip) return;
    const space = attributeOf(element, 'xml:space');
    const preserved = space === undefined ? this.#space.at(-1)?.preserved === true : space === 'preserve';
    this.#space.push({ preserved, stripped: !preserved && this.#strip(element.uri, element.local) });
  }

  override close(): void {
    super.close();
    if (this.#strip) this.#space.pop();
  }

  override flush(): void {
    if (this.#strip && this.#space.at(-1)?.stripped && isWhiteSpace(this.pendingText)) this.pendingText = '';
    super.flush();
  }
}

/** Reads XML straight into the engine's own DOM, which is several times faster than its parser. */
export function buildDocument(
  reader: XmlReader,
  source: XmlSource,
  data: Uint8Array | string | undefined,
  strip: StripRule | undefined,
): EngineDocument {
  const document = newDocument(source.uri);
  const builder = new TreeBuilder(document, strip);
  const { dtd } = reader.read(source, builder, data);
  if (dtd) facts.set(document, { dtd, ids: builder.ids });
  return document;
}
