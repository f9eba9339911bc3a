import type { Hooks } from '../../hook-names.js';
import { baseInEntity, factsOf } from '../../run/trees/documents.js';
import type { EngineNode } from '../../saxon-types.js';

export const hooks = {
  EntityBase: (root: EngineNode, element: EngineNode) => (factsOf(root) && baseInEntity(element)?.href) ?? null,
} satisfies Hooks;
