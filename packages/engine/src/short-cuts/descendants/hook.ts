import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';
import { nextNode } from '../../run/trees/document-order.js';
import { ELEMENT, type EngineAttribute, type EngineNode } from '../../saxon-types.js';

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
function named(root: EngineNode, name: string): EngineNode[] {
  const host = currentHost();
  host.named ??= new WeakMap();
  const byName = host.named.get(root) ?? new Map<string, EngineNode[]>();
  if (!byName.has(name)) host.named.set(root, byName.set(name, search(root, name)));
  return byName.get(name) as EngineNode[];
}

export const hooks = { Named: named } satisfies Hooks;
