import type { EngineDocument } from '../../saxon-types.js';

/** An index is stored under the number of its transformation, then that of its key. */
const shared = (name: string | symbol): string | symbol =>
  typeof name === 'string' ? name.replace(/^\d+(?=k)/, '') : name;

const ACROSS_TRANSFORMATIONS: ProxyHandler<object> = {
  get: (indexes, name) => Reflect.get(indexes, shared(name)),
  set: (indexes, name, value) => Reflect.set(indexes, shared(name), value),
  has: (indexes, name) => Reflect.has(indexes, shared(name)),
  deleteProperty: (indexes, name) => Reflect.deleteProperty(indexes, shared(name)),
};

/** Lets each transformation use the key indexes of the one before. The engine would build them for every record. */
export function shareIndexes(document: EngineDocument): void {
  document._saxonIndexes = new Proxy({}, ACROSS_TRANSFORMATIONS);
  document._saxonIndexesBC = new Proxy({}, ACROSS_TRANSFORMATIONS);
}
