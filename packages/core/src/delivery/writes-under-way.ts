/** Counts the writes that have begun and not ended. */
export class WritesUnderWay {
  count = 0;
  /** Only kept where a URI can repeat, as a Set that changes so fast is hard on the garbage collector. */
  readonly #uris: Set<string> | undefined;
  #waiting: Array<() => void> = [];

  constructor(mayRepeat: boolean) {
    this.#uris = mayRepeat ? new Set() : undefined;
  }

  has(uri: string): boolean {
    return this.#uris?.has(uri) ?? false;
  }

  begin(uri: string): void {
    this.count++;
    this.#uris?.add(uri);
  }

  end(uri: string): void {
    this.count--;
    this.#uris?.delete(uri);
    if (this.#waiting.length === 0) return;
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const wake of waiting) wake();
  }

  /** Resolves when the next one ends. */
  nextEnd(): Promise<void> {
    return new Promise((wake) => this.#waiting.push(wake));
  }
}
