import type { Contents } from '../../compiled.js';
import { ELEMENT, type EngineNode } from '../../saxon-types.js';

/** A larger tree has reached the old generation of the heap before its transformation ends. */
const MOST_ELEMENTS = 5000;

/** Whether a stylesheet could hand a node to JavaScript that keeps it, or run code that its SEF does not show. */
export function mayKeepNodes({ hooks, globals, interactive, functions }: Contents): boolean {
  return (
    globals.length > 0 ||
    hooks.includes('Transform') ||
    interactive.some((name) => name !== 'contains') ||
    functions.some((name) => ['xsl:evaluate', 'function-lookup', 'transform'].includes(name))
  );
}

/**
 * Cuts the links of a tree that will never be used again. Some expressions, such as `(a, b)`, make the engine leave a
 * function in V8's old generation. That function keeps its context node, and through it the whole tree, alive until the
 * next full collection. So every tree would be copied twice by the garbage collector, for nothing.
 */
export function dismantle(document: EngineNode): void {
  const nodes = [document];
  for (const node of nodes) {
    if (nodes.length > MOST_ELEMENTS) return;
    for (let child = node.firstChild; child; child = child.nextSibling)
      if (child.nodeType === ELEMENT) nodes.push(child);
  }
  for (const node of nodes as unknown as Array<Record<string, unknown>>) {
    node.ownerDocument = null;
    node.parentNode = null;
    node.previousSibling = null;
    node.nextSibling = null;
    node.firstChild = null;
    node.lastChild = null;
    node.childNodes = null;
    node.attributes = null;
  }
}
