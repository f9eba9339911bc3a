import { isDeclaration } from '@resultdoc/xml';
import { ELEMENT, type EngineAttribute, type EngineNode } from '../../saxon-types.js';

/** The declarations in scope, by the name of their attribute. The nearest come first, as in a copy by the engine. */
export function declarationsAt(element: EngineNode): Map<string, string> | undefined {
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
