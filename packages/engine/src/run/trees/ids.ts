import type { EngineNode } from '../../saxon-types.js';
import { ELEMENT } from '../../saxon-types.js';
import { attributesOf } from './attributes.js';
import { nextNode } from './document-order.js';
import { dtdOf } from './documents.js';

const indexes = new WeakMap<EngineNode, Map<string, EngineNode>>();

function findIds(root: EngineNode): Map<string, EngineNode> {
  const declared = dtdOf(root)?.attributes;
  const ids = new Map<string, EngineNode>();
  for (let node: EngineNode | null = root; node; node = nextNode(node, root)) {
    for (const { name, value } of node.nodeType === ELEMENT ? attributesOf(node) : []) {
      const isId = name === 'xml:id' || declared?.get(node.nodeName)?.types.get(name) === 'ID';
      if (isId && !ids.has(value.trim())) ids.set(value.trim(), node);
    }
  }
  return ids;
}

/** The elements of a tree that have an xml:id, or an attribute that its DTD declares to be an ID. */
export function elementsById(root: EngineNode): ReadonlyMap<string, EngineNode> {
  if (!indexes.has(root)) indexes.set(root, findIds(root));
  return indexes.get(root) as Map<string, EngineNode>;
}
