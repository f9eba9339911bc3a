// Files from an earlier release call this for `//name` and `//@name`.
import { nextNode } from '../run/trees/document-order.js';
import { ELEMENT, type EngineAttribute, type EngineNode } from '../saxon-types.js';

const byRoot = new WeakMap<EngineNode, Map<string, EngineNode[]>>();

function hasAttribute({ attributes }: EngineNode, local: string): boolean {
  for (let index = 0; index < attributes.length; index++)
    if ((attributes[index] as EngineAttribute).localName === local) return true;
  return false;
}

function search(root: EngineNode, name: string): EngineNode[] {
  const attribute = name.startsWith('@') ? name.slice(1) : undefined;
  const found: EngineNode[] = [];
  for (let node: EngineNode | null = root; node; node = nextNode(node, root)) {
    if (node.nodeType === ELEMENT && (attribute ? hasAttribute(node, attribute) : node.localName === name))
      found.push(node);
  }
  return found;
}

/** The elements of a document that have this local name, or after `@` an attribute of that name. They are in document order. */
export function named(root: EngineNode, name: string): EngineNode[] {
  const byName = byRoot.get(root) ?? new Map<string, EngineNode[]>();
  if (!byName.has(name)) byRoot.set(root, byName.set(name, search(root, name)));
  return byName.get(name) as EngineNode[];
}
