import { resolveReference } from '@resultdoc/xml';
import type { Hooks } from '../../hook-names.js';
import { factsOf } from '../../run/trees/documents.js';
import type { EngineNode } from '../../saxon-types.js';

export const hooks = {
  HasDtd: (root: EngineNode) => (factsOf(root)?.ids.size ?? 0) > 0,
  Id: (root: EngineNode, ids: string) => ids.split(/\s+/).flatMap((id) => factsOf(root)?.ids.get(id) ?? []),
  AttributeType: (root: EngineNode, element: string, name: string) =>
    factsOf(root)?.dtd.attributes.get(element)?.types.get(name) ?? '',
  UnparsedEntity(root: EngineNode, name: string, part: string) {
    const entity = factsOf(root)?.dtd.unparsedEntities.get(name);
    return (
      (entity && (part === 'uri' ? resolveReference(entity.systemId, entity.origin.base)?.href : entity.publicId)) ?? ''
    );
  },
} satisfies Hooks;
