import type { Hooks } from '../../hook-names.js';
import { currentHost as host } from '../../run/host.js';
import type { EngineNode } from '../../saxon-types.js';

export const hooks = {
  Subtree: (mode: number, element: EngineNode) => host().results.subtrees?.placeholder(mode, element) ?? '',
} satisfies Hooks;
