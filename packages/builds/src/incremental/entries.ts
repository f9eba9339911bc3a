import type { SerializationProperties } from '@resultdoc/core';
import type { Dependency } from '@resultdoc/xml';
import type { Manifest, StoredInput } from '../manifest/format.js';

export interface Entry extends Omit<StoredInput, 'dependencies'> {
  dependencies: Dependency[];
}

export type StoredEntries = Pick<Manifest, 'dependencies' | 'properties' | 'inputs'>;

export const NO_ENTRIES: StoredEntries = { dependencies: [], properties: [], inputs: [] };

/** Many inputs have the same dependencies, and many results the same properties, so each is stored once. */
class Table<T extends object> {
  readonly items: T[] = [];
  readonly #byIdentity = new WeakMap<T, number>();
  readonly #byText = new Map<string, number>();

  numberOf(item: T): number {
    let number = this.#byIdentity.get(item);
    if (number !== undefined) return number;
    const text = JSON.stringify(item);
    number = this.#byText.get(text);
    if (number === undefined) {
      number = this.items.length;
      this.items.push(item);
    }
    this.#byText.set(text, number);
    this.#byIdentity.set(item, number);
    return number;
  }
}

/** What each input gave, by its name. */
export class Entries {
  readonly byName = new Map<string, Entry>();
  readonly properties = new Table<SerializationProperties>();

  constructor({ inputs, dependencies, properties }: StoredEntries) {
    for (const each of properties) this.properties.numberOf(Object.freeze(each));
    for (const [name, input] of inputs)
      this.byName.set(name, { ...input, dependencies: input.dependencies.map((at) => dependencies[at] as Dependency) });
  }

  toStored(): StoredEntries {
    const dependencies = new Table<Dependency>();
    const inputs = Array.from(this.byName, ([name, entry]): [string, StoredInput] => [
      name,
      { ...entry, dependencies: entry.dependencies.map((dependency) => dependencies.numberOf(dependency)) },
    ]);
    return { dependencies: dependencies.items, properties: this.properties.items, inputs };
  }
}
