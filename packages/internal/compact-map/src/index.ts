const PAGE_BYTES = 1 << 20;
/** V8 keeps so small an array on its own heap, which is much quicker for the many maps that stay small. */
const FIRST_SLOTS = 4;
const HEADER_BYTES = 9;
const SEED = (Math.random() * 2 ** 32) | 0;

/** The hash of the key from `start` on. With 30 bits, V8 keeps it as a small integer. */
function hashOf(key: string, start: number): number {
  let hash = SEED;
  for (let i = start; i < key.length; i++) {
    hash = Math.imul(hash ^ key.charCodeAt(i), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash & 0x3fffffff;
}

/** The number of slots is a power of two. */
const firstSlot = (slots: Uint32Array, hash: number): number => (hash & (slots.length / 3 - 1)) * 3;

const nextSlot = (slots: Uint32Array, slot: number): number => (slot + 3 < slots.length ? slot + 3 : 0);

/** Writes `text` from `start` on, and gives the number of bytes. For a short text in ASCII, a loop is faster than Node. */
function writeText(page: Buffer, offset: number, text: string, start: number): number {
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 127) return page.write(text.slice(start), offset);
    page[offset + i - start] = code;
  }
  return text.length - start;
}

/**
 * A map of strings that lives outside the JavaScript heap, for a record of each URI in a run.
 * A Map stops at 2^24 entries, and its keys keep alive the larger strings that they were cut from.
 */
export class CompactMap {
  /** Each slot has three numbers: the key's hash, the number of its page counted from 1, and its offset in that page. */
  #slots = new Uint32Array(3 * FIRST_SLOTS);
  #size = 0;
  /** An entry is the byte lengths of its key and its value, a byte that is 1 if the prefix was cut off, and the two. */
  #pages: Buffer[] = [];
  #used = 0;
  /** The folder of the first key. A key that begins with it is stored without it. */
  #prefix: string | undefined;

  get(key: string): string | undefined {
    if (this.#size === 0) return undefined;
    const start = this.#startOf(key);
    const slot = this.#find(key, start, hashOf(key, start));
    const page = this.#pageAt(slot);
    if (!page) return undefined;
    const offset = this.#slots[slot + 2] as number;
    const valueAt = offset + HEADER_BYTES + page.readUInt32LE(offset);
    return page.toString('utf8', valueAt, valueAt + page.readUInt32LE(offset + 4));
  }

  set(key: string, value: string): void {
    this.#prefix ??= key.slice(0, key.lastIndexOf('/') + 1);
    const start = this.#startOf(key);
    const hash = hashOf(key, start);
    const slot = this.#find(key, start, hash);
    if (!this.#pageAt(slot)) this.#size++;

    const page = this.#reserve(HEADER_BYTES + 3 * (key.length + value.length));
    const offset = this.#used;
    const keyBytes = writeText(page, offset + HEADER_BYTES, key, start);
    const valueBytes = writeText(page, offset + HEADER_BYTES + keyBytes, value, 0);
    page.writeUInt32LE(keyBytes, offset);
    page.writeUInt32LE(valueBytes, offset + 4);
    page[offset + 8] = Number(start > 0);
    this.#used += HEADER_BYTES + keyBytes + valueBytes;

    this.#slots[slot] = hash;
    this.#slots[slot + 1] = this.#pages.length;
    this.#slots[slot + 2] = offset;
    if (this.#size * 4 > this.#slots.length) this.#grow();
  }

  /** Where the part of a key begins that is stored. */
  #startOf(key: string): number {
    const prefix = this.#prefix as string;
    // This asks the same as startsWith, which is several times slower for a long prefix.
    return key.lastIndexOf(prefix, 0) === 0 ? prefix.length : 0;
  }

  #pageAt(slot: number): Buffer | undefined {
    const number = this.#slots[slot + 1];
    return number ? this.#pages[number - 1] : undefined;
  }

  #find(key: string, start: number, hash: number): number {
    const slots = this.#slots;
    for (let slot = firstSlot(slots, hash); ; slot = nextSlot(slots, slot)) {
      const page = this.#pageAt(slot);
      if (!page) return slot;
      if (slots[slot] !== hash) continue;
      const offset = slots[slot + 2] as number;
      const keyAt = offset + HEADER_BYTES;
      const stored = page.toString('utf8', keyAt, keyAt + page.readUInt32LE(offset));
      if (page[offset + 8] === Number(start > 0) && stored === key.slice(start)) return slot;
    }
  }

  #reserve(bytes: number): Buffer {
    const last = this.#pages.at(-1);
    if (last && this.#used + bytes <= last.length) return last;
    const page = Buffer.allocUnsafe(Math.max(bytes, Math.min(PAGE_BYTES, 512 * 2 ** this.#pages.length)));
    this.#pages.push(page);
    this.#used = 0;
    return page;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Uint32Array(old.length * 2);
    for (let from = 0; from < old.length; from += 3) {
      if (!old[from + 1]) continue;
      let to = firstSlot(slots, old[from] as number);
      while (slots[to + 1]) to = nextSlot(slots, to);
      for (let i = 0; i < 3; i++) slots[to + i] = old[from + i] as number;
    }
    this.#slots = slots;
  }
}
