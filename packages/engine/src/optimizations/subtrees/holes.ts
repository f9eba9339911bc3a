// A subtree with holes reaches a result as the engine's copy of its top element, without the attributes. In that copy, each
// hole has a placeholder, and then what the rules made of the hole. This file puts the rest of the subtree around them.

import { isDeclaration } from '@resultdoc/xml';
import { attributesOf } from '../../run/trees/attributes.js';
import { COMMENT, type EngineNode } from '../../saxon-types.js';
import type { Touched } from './marker.js';

/**
 * In document order. It is no recursion, as the engine would hide from us that a run-time function has run out of
 * stack.
 */
export function listHoles(touched: readonly Touched[]): EngineNode[] {
  const holes: EngineNode[] = [];
  const waiting = [...touched];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.inside) for (const child of next.inside) waiting.push(child);
    else holes.push(next.element);
  }
  return holes.reverse();
}

/** An element that is fit for the serializer, and for nothing else. */
function withChildren(element: EngineNode, spliced: EngineNode[]): EngineNode {
  const { nodeType, nodeName, localName, prefix, namespaceURI, attributes } = element;
  return { nodeType, nodeName, localName, prefix, namespaceURI, attributes, spliced } as EngineNode;
}

/** `first` is the first placeholder in the engine's copy of `original`. */
export function fillAround(first: EngineNode, original: EngineNode, touched: readonly Touched[]): void {
  const isPlaceholder = (node: EngineNode): boolean => node.nodeType === COMMENT && node.data === first.data;
  let made = first.nextSibling;

  function addNextHole(children: EngineNode[]): void {
    for (; made && !isPlaceholder(made); made = made.nextSibling) children.push(made);
    made &&= made.nextSibling;
  }

  function childrenFor(element: EngineNode, touchedChildren: readonly Touched[]): EngineNode[] {
    const children: EngineNode[] = [];
    let index = 0;
    for (let child = element.firstChild; child; child = child.nextSibling) {
      const next = touchedChildren[index];
      if (child !== next?.element) {
        children.push(child);
        continue;
      }
      index++;
      if (next.inside) children.push(withChildren(child, childrenFor(child, next.inside)));
      else addNextHole(children);
    }
    return children;
  }

  const copy = first.parentNode as EngineNode;
  const attributes = attributesOf(original).filter((attribute) => !isDeclaration(attribute));
  copy.attributes = [...attributesOf(copy), ...attributes];
  copy.spliced = childrenFor(original, touched);
}
