import {
  attributeOf,
  DomBuilder,
  type Dtd,
  isWhiteSpace,
  type Limits,
  resolveReference,
  takingEntityBase,
  tooManyAttributes,
  type XmlElement,
  type XmlReader,
  type XmlSource,
} from '@resultdoc/xml';
import { type CopyingMode, SubtreeMarker } from '../../optimizations/subtrees/marker.js';
import { newDocument } from '../../saxon.js';
import { ELEMENT, type EngineDocument, type EngineNode, INSTRUCTION } from '../../saxon-types.js';
import type { StripRule } from '../../sef/declarations.js';
import { attributesOf } from './attributes.js';

export const STRIP_ALL: StripRule = () => true;

const dtds = new WeakMap<object, Dtd>();

/**
 * The base URIs of the elements at the top of external entities. The engine's tree has one only for the whole
 * document.
 */
const entityBases = new WeakMap<EngineNode, URL>();

function withOwnBase(element: EngineNode, outer: URL): URL {
  if (element.nodeType !== ELEMENT) return outer;
  const own = attributesOf(element).find(({ name }) => name === 'xml:base')?.value;
  return (own !== undefined && resolveReference(own, outer)) || outer;
}

/** The base URI of an element that comes from an external entity. Undefined for any other. */
export function baseInEntity(element: EngineNode): URL | undefined {
  const { parentNode } = element;
  const outer = entityBases.get(element) ?? (parentNode?.nodeType === ELEMENT ? baseInEntity(parentNode) : undefined);
  return outer && withOwnBase(element, outer);
}

/** The base URI of a node in a tree that has the base URI `top`. */
export const baseBelow = (top: URL, node: EngineNode | null): URL =>
  node?.nodeType === ELEMENT || node?.nodeType === INSTRUCTION
    ? withOwnBase(node, baseBelow(top, node.parentNode))
    : top;

/** The engine's trees keep nothing of a DTD. */
export const dtdOf = (document: object): Dtd | undefined => dtds.get(document);

export function inheritDtd(original: object, copy: object): void {
  const dtd = dtds.get(original);
  if (dtd) dtds.set(copy, dtd);
}

/** An xml:id is an ID with no DTD to say so, and its white space is collapsed like that of any other. */
function withNormalizedId(element: XmlElement): XmlElement {
  const id = attributeOf(element, 'xml:id');
  if (!id?.includes(' ')) return element;
  const value = id.split(' ').filter(Boolean).join(' ');
  const attributes = element.attributes.map((each) => (each.name === 'xml:id' ? { ...each, value } : each));
  return { ...element, attributes };
}

class TreeBuilder extends DomBuilder {
  readonly #strip: StripRule | undefined;
  readonly #limits: Limits;
  readonly #markers: SubtreeMarker[];
  /** For each open element: whether xml:space keeps its white space, and whether it is stripped. */
  readonly #space = [{ preserved: false, stripped: false }];

  constructor(document: EngineDocument, strip: StripRule | undefined, limits: Limits, modes: readonly CopyingMode[]) {
    super(document, document, '');
    this.#limits = limits;
    this.#strip = strip;
    this.#markers = modes.map((mode) => new SubtreeMarker(mode));
  }

  override open(given: XmlElement): void {
    const element = withNormalizedId(takingEntityBase(given));
    // The engine takes time in proportion to the square of their number.
    if (element.attributes.length > this.#limits.attributes) throw tooManyAttributes(this.#limits);
    const declaresNamespaces = element.scope !== this.scopes.at(-1);
    super.open(element);
    for (const marker of this.#markers) marker.open(element, declaresNamespaces);
    if (element.entityBase) entityBases.set(this.parents.at(-1) as EngineNode, element.entityBase);
    if (!this.#strip) return;
    const space = attributeOf(element, 'xml:space');
    const preserved = space === undefined ? this.#space.at(-1)?.preserved === true : space === 'preserve';
    this.#space.push({ preserved, stripped: !preserved && this.#strip(element.uri, element.local) });
  }

  override close(element: XmlElement): void {
    const node = this.parents.at(-1) as EngineNode;
    super.close(element);
    for (const marker of this.#markers) marker.close(element, node);
    if (this.#strip) this.#space.pop();
  }

  override comment(text: string): void {
    super.comment(text);
    for (const marker of this.#markers) marker.leaf('#comment');
  }

  override instruction(target: string, data: string, entityBase?: URL): void {
    super.instruction(target, data);
    if (entityBase) entityBases.set((this.parents.at(-1) as EngineNode).lastChild as EngineNode, entityBase);
    for (const marker of this.#markers) marker.leaf('#instruction');
  }

  override flush(): void {
    if (this.#strip && this.#space.at(-1)?.stripped && isWhiteSpace(this.pendingText)) this.pendingText = '';
    if (this.pendingText !== '') for (const marker of this.#markers) marker.leaf('#text');
    super.flush();
  }
}

/** Reads XML straight into the engine's own DOM, which is several times faster than its parser. */
export function buildDocument(
  reader: XmlReader,
  source: XmlSource,
  data: Uint8Array | string | undefined,
  strip: StripRule | undefined,
  modes: readonly CopyingMode[] = [],
): EngineDocument {
  const document = newDocument(source.uri);
  const builder = new TreeBuilder(document, strip, reader.limits, modes);
  const { dtd } = reader.read(source, builder, data);
  if (dtd) dtds.set(document, dtd);
  return document;
}
