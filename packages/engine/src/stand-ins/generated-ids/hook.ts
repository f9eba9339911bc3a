import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';
import { pathBelowRoot } from './node-paths.js';

export const hooks = {
  StableId: (id: string, root: EngineDocument) => (id ? host().ids.of(id, root) : ''),
  NodeId: (rootId: string, root: EngineDocument, node: EngineNode) =>
    host().ids.of(node === root ? rootId : rootId + pathBelowRoot(node), root),
} satisfies Hooks;
