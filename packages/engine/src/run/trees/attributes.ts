import type { EngineAttribute, EngineNode } from '../../saxon-types.js';

/** With the namespace declarations. `Array.from` takes many times as long over the engine's list. */
export function attributesOf({ attributes }: EngineNode): EngineAttribute[] {
  const list: EngineAttribute[] = [];
  for (let index = 0; index < attributes.length; index++) list.push(attributes[index] as EngineAttribute);
  return list;
}
