/** Gives a stream in pieces of the lengths that are asked for. */
export class ByteReader {
  readonly #source: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array();

  constructor(from: AsyncIterable<Uint8Array>) {
    this.#source = from[Symbol.asyncIterator]();
  }

  /** The next byte, which stays to be read. Undefined at the end. */
  async peek(): Promise<number | undefined> {
    while (this.#held.length === 0) {
      const next = await this.#source.next();
      if (next.done) return undefined;
      this.#held = next.value;
    }
    return this.#held[0];
  }

  async read(length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length);
    for (let filled = 0; filled < length; ) {
      if ((await this.peek()) === undefined) throw new Error('The data ends too soon');
      const piece = this.#held.subarray(0, length - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      this.#held = this.#held.subarray(piece.length);
    }
    return bytes;
  }

  /** Reads bytes that can have only one value. */
  async expect(wanted: Buffer): Promise<void> {
    if (!(await this.read(wanted.length)).equals(wanted)) throw new Error('The data contradicts itself');
  }

  /** Does not wait, as a source that waits for its next chunk would hold up an abort. */
  close(): void {
    this.#source.return?.().catch(() => {});
  }
}
