const MOST_KNOWN = 1000;

/**
 * Remembers what was made for each key, such as a parsed picture. Keys may come from an input, so it forgets them all
 * when it has many.
 */
export class Memo<T> {
  readonly #known = new Map<string, T>();

  get(key: string, make: () => T): T {
    let value = this.#known.get(key);
    if (value === undefined) {
      if (this.#known.size >= MOST_KNOWN) this.#known.clear();
      value = make();
      this.#known.set(key, value);
    }
    return value;
  }
}
