import { isDeclaration, XMLNS_NAMESPACE } from '@resultdoc/xml';
import { newDocument } from '../saxon.js';
import { ELEMENT, type EngineAttribute, type EngineDocument, type EngineNode } from '../saxon-types.js';

let factory: EngineDocument | undefined;

/** The declarations in scope, by the name of their attribute. The nearest come first, as in a copy by the engine. */
function declarationsAt(element: EngineNode): Map<string, string> | undefined {
  let found: Map<string, string> | undefined;
  for (let node: EngineNode | null = element; node?.nodeType === ELEMENT; node = node.parentNode) {
    for (let index = 0; index < node.attributes.length; index++) {
      const attribute = node.attributes[index] as EngineAttribute;
      if (!isDeclaration(attribute)) continue;
      // The element's own prefix comes before them all.
      found ??= new Map([[element.prefix ? `xmlns:${element.prefix}` : 'xmlns', element.namespaceURI ?? '']]);
      if (!found.has(attribute.name)) found.set(attribute.name, attribute.value);
    }
  }
  return found;
}

/**
 * An element that the serializer writes as it would the engine's copy of `element`, with the same namespace
 * declarations in the same order. It shares the children of the original, and is fit for nothing else.
 */
export function withCopiedNamespaces(element: EngineNode): EngineNode {
  const declarations = declarationsAt(element);
  if (!declarations) return element;
  const attributes = [
    ...[...declarations]
      .filter(([, value]) => value !== '')
      .map(([name, value]) => ({ name, value, namespaceURI: XMLNS_NAMESPACE })),
    ...Array.from(element.attributes).filter((attribute) => !isDeclaration(attribute)),
  ];
  factory ??= newDocument(undefined);
  const copy = factory.createElementNS(element.namespaceURI ?? '', element.nodeName) as unknown as EngineNode;
  copy.attributes = attributes as EngineAttribute[];
  copy.firstChild = element.firstChild;
  return copy;
}
