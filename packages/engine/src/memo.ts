import QuickLRU from 'quick-lru';

/** Remembers what was made for each key, such as a parsed picture. Keys may come from an input, so their number is limited. */
export class Memo<T> {
  readonly #known: QuickLRU<string, T>;

  constructor(maxSize = 1000) {
    this.#known = new QuickLRU({ maxSize });
  }

  get(key: string, make: () => T): T {
    let value = this.#known.get(key);
    if (value === undefined) {
      value = make();
      this.#known.set(key, value);
    }
    return value;
  }
}
