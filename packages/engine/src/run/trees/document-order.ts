import type { EngineNode } from '../../saxon-types.js';

/** The node that follows another in document order, as far as the subtree of `top` goes. Attributes are left out. */
export function nextNode(node: EngineNode, top: EngineNode): EngineNode | null {
  if (node.firstChild) return node.firstChild;
  let last = node;
  while (last !== top && !last.nextSibling) last = last.parentNode as EngineNode;
  return last === top ? null : last.nextSibling;
}
