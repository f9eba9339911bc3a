import { declarations, isDeclaration, type Scope } from '@resultdoc/xml';
import { withoutHidden } from '../run/trees/hidden-namespaces.js';
import { ELEMENT, type EngineAttribute, type EngineNode } from '../saxon-types.js';
import { UNPREFIXED } from './html.js';

const NONE: Array<[string, string]> = [];

const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** The bindings that an element asks for, weakest first. One at the top of a result brings those of its ancestors. */
function bindingsOf(element: EngineNode, isTop: boolean, dropsHtmlPrefixes: boolean): Array<[string, string]> {
  let bindings = NONE;
  for (let node: EngineNode | null = element; node?.nodeType === ELEMENT; node = isTop ? node.parentNode : null) {
    for (let index = node.attributes.length - 1; index >= 0; index--) {
      const attribute = node.attributes[index] as EngineAttribute;
      // The engine declares this on each element that it copies.
      if (attribute.name === 'xmlns:xml') continue;
      if (isDeclaration(attribute)) {
        const dropped = dropsHtmlPrefixes && attribute.name !== 'xmlns' && UNPREFIXED.has(attribute.value);
        if (!dropped) bindings = [[attribute.name.slice(6), attribute.value], ...bindings];
      } else if (node === element && attribute.namespaceURI) {
        bindings = [...bindings, [prefixOf(attribute.name), attribute.namespaceURI]];
      }
    }
  }
  return bindings;
}

/** The namespaces in scope inside an element that is written as `name`, and the declarations that this takes. */
export function planNamespaces(
  element: EngineNode,
  name: string,
  outer: Scope,
  isTop: boolean,
  dropsHtmlPrefixes: boolean,
  undeclares: boolean,
): { scope: Scope; declared: Array<[name: string, uri: string]> } {
  const bindings = withoutHidden(element, bindingsOf(element, isTop, dropsHtmlPrefixes));
  const own = element.namespaceURI ?? '';
  const prefix = prefixOf(name);
  if (bindings === NONE && (outer.get(prefix) ?? '') === own) return { scope: outer, declared: NONE };

  const scope = new Map(outer);
  for (const [bound, uri] of [...bindings, [prefix, own] as const]) {
    if (bound !== 'xml' && (uri !== '' || bound === '' || undeclares)) scope.set(bound, uri);
  }
  return { scope, declared: declarations(scope, outer) };
}
