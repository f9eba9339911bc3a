import type { Hooks } from '../../hook-names.js';
import { baseBelow, baseInEntity } from '../../run/trees/documents.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';
import { movedBase } from '../moved-bases/hook.js';

/** `element` is the node, or the nearest element around it. Null where the engine's answer is right. */
function baseOf(root: EngineDocument, element: EngineNode | null): string | null {
  const moved = root._saxonDocUri === undefined ? movedBase(root._saxonBaseUri) : undefined;
  if (moved) return baseBelow(new URL(moved), element).href;
  return (element && baseInEntity(element)?.href) ?? null;
}

export const hooks = { EntityBase: baseOf } satisfies Hooks;
