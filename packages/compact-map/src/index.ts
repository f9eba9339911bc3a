const PAGE_BYTES = 1 << 20;
const HEADER_BYTES = 8;
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(key: string): number {
  let hash = SEED;
  for (let i = 0; i < key.length; i++) {
    hash = Math.imul(hash ^ key.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** For a short text in ASCII, a loop is faster than a call into Node. */
function writeText(page: Buffer, text: string, offset: number): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return page.write(text, offset);
    page[offset + i] = code;
  }
  return text.length;
}

interface Sought {
  key: string;
  short: string;
  hash: number;
  slot: number;
}

/**
 * A map of strings that lives outside the JavaScript heap, for a record of each URI in a run.
 * A Map stops at 2^24 entries, and its keys keep alive the larger strings that they were cut from.
 */
export class CompactMap {
  /** Each slot has three numbers: the key's hash, the number of its page counted from 1, and its offset in that page. */
  #slots = new Uint32Array(3 * 64);
  #size = 0;
  #pages: Buffer[] = [];
  #used = 0;
  /** The folder of the first key. A key that begins with it is stored without it. */
  #prefix: string | undefined;
  /** A `set` nearly always follows a `get` of the same key. */
  #sought: Sought | undefined;

  get(key: string): string | undefined {
    if (this.#size === 0) return undefined;
    const { slot } = this.#seek(key);
    const page = this.#pageAt(slot);
    if (!page) return undefined;
    const offset = this.#slots[slot + 2] as number;
    const start = offset + HEADER_BYTES + page.readUInt32LE(offset);
    return page.toString('utf8', start, start + page.readUInt32LE(offset + 4));
  }

  set(key: string, value: string): void {
    this.#prefix ??= key.slice(0, key.lastIndexOf('/') + 1);
    const { short, hash, slot } = this.#seek(key);
    this.#sought = undefined;
    if (!this.#pageAt(slot)) this.#size++;

    const page = this.#reserve(HEADER_BYTES + 3 * (short.length + value.length));
    const offset = this.#used;
    const keyBytes = writeText(page, short, offset + HEADER_BYTES);
    const valueBytes = writeText(page, value, offset + HEADER_BYTES + keyBytes);
    page.writeUInt32LE(keyBytes, offset);
    page.writeUInt32LE(valueBytes, offset + 4);
    this.#used += HEADER_BYTES + keyBytes + valueBytes;

    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.#pages.length;
    this.#slots[slot + 2] = offset;
    if (this.#size * 4 > this.#slots.length) this.#grow();
  }

  #seek(key: string): Sought {
    if (this.#sought?.key !== key) {
      const short = this.#shorten(key);
      const hash = hashOf(short);
      this.#sought = { key, short, hash, slot: this.#find(short, hash) };
    }
    return this.#sought;
  }

  #shorten(key: string): string {
    return this.#prefix && key.startsWith(this.#prefix) ? `+${key.slice(this.#prefix.length)}` : `=${key}`;
  }

  #pageAt(slot: number): Buffer | undefined {
    const number = this.#slots[slot + 1];
    return number ? this.#pages[number - 1] : undefined;
  }

  #find(key: string, hash: number): number {
    const slots = this.#slots;
    for (let slot = (hash % (slots.length / 3)) * 3; ; slot = (slot + 3) % slots.length) {
      const page = this.#pageAt(slot);
      if (!page) return slot;
      if (slots[slot] !== hash) continue;
      const offset = slots[slot + 2] as number;
      const start = offset + HEADER_BYTES;
      if (page.toString('utf8', start, start + page.readUInt32LE(offset)) === key) return slot;
    }
  }

  #reserve(bytes: number): Buffer {
    const last = this.#pages.at(-1);
    if (last && this.#used + bytes <= last.length) return last;
    const page = Buffer.allocUnsafeSlow(Math.max(bytes, Math.min(PAGE_BYTES, 4096 * 2 ** this.#pages.length)));
    this.#pages.push(page);
    this.#used = 0;
    return page;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Uint32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 3) {
      if (!old[from + 1]) continue;
      let to = ((old[from] as number) % (slots.length / 3)) * 3;
      while (slots[to + 1]) to = (to + 3) % slots.length;
      for (let i = 0; i < 3; i++) slots[to + i] = old[from + i] as number;
    }
    this.#slots = slots;
  }
}
