import { isDeclaration, XMLNS_NAMESPACE } from '@resultdoc/xml';
import { attributesOf } from '../../run/trees/attributes.js';
import { declarationsAt } from '../../run/trees/declarations.js';
import { newDocument } from '../../saxon.js';
import type { EngineAttribute, EngineDocument, EngineNode } from '../../saxon-types.js';

let factory: EngineDocument | undefined;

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
    ...attributesOf(element).filter((attribute) => !isDeclaration(attribute)),
  ];
  factory ??= newDocument(undefined);
  const copy = factory.createElementNS(element.namespaceURI ?? '', element.nodeName) as unknown as EngineNode;
  copy.attributes = attributes as EngineAttribute[];
  copy.firstChild = element.firstChild;
  return copy;
}
