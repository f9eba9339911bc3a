import { Spool } from '@resultdoc/disk';
import type { Ancestor, XmlRecord } from './record.js';

/** In the spool, a parent is named by its number. */
type Stored<T> = Omit<T, 'parent'> & { parent: number | undefined };

interface StoredBatch {
  records: Array<Stored<XmlRecord>>;
  /** The ancestors that were closed when the batch was stored. */
  ancestors: Record<number, Stored<Ancestor>>;
}

type Extent = [offset: number, length: number];

/**
 * Records that wait in a spool until the rest of their envelope has been read. An ancestor is stored with each batch that
 * has its records, unless it is still open then. In that case it is stored by itself when it has closed.
 */
export class WaitingRecords {
  readonly #spool = new Spool();
  readonly #batches: Extent[] = [];
  readonly #numbers = new WeakMap<Ancestor, number>();
  readonly #stillOpen = new Set<Ancestor>();
  readonly #storedLater = new Map<number, Extent>();
  #count = 0;

  add(records: readonly XmlRecord[]): void {
    if (records.length === 0) return;
    const ancestors: StoredBatch['ancestors'] = {};
    for (const record of records) {
      for (let ancestor: Ancestor | undefined = record.parent; ancestor; ancestor = ancestor.parent) {
        if (this.#stillOpen.has(ancestor) || this.#numberOf(ancestor) in ancestors) break;
        if (ancestor.isClosed) ancestors[this.#numberOf(ancestor)] = this.#flat(ancestor);
        else this.#stillOpen.add(ancestor);
      }
    }
    this.#batches.push(this.#write({ records: records.map((record) => this.#flat(record)), ancestors }));
    this.#storeClosed();
  }

  /** To be called when the input has ended. */
  *batches(): Generator<XmlRecord[]> {
    this.#storeClosed();
    let loaded = new Map<number, Ancestor>();
    for (const extent of this.#batches) {
      const { records, ancestors } = this.#read<StoredBatch>(extent);
      // Records must share the objects of their ancestors, also with those of the batch before.
      const earlier = loaded;
      const current = new Map<number, Ancestor>();
      const load = (number: number): Ancestor => {
        let ancestor = current.get(number);
        if (ancestor) return ancestor;
        ancestor = earlier.get(number);
        if (ancestor?.parent) load(this.#numberOf(ancestor.parent));
        if (!ancestor) {
          const stored = ancestors[number] ?? this.#read<Stored<Ancestor>>(this.#storedLater.get(number) as Extent);
          ancestor = { ...stored, parent: stored.parent === undefined ? undefined : load(stored.parent) };
          this.#numbers.set(ancestor, number);
        }
        current.set(number, ancestor);
        return ancestor;
      };
      yield records.map((record) => ({ ...record, parent: load(record.parent as number) }));
      loaded = current;
    }
  }

  close(): void {
    this.#spool.close();
  }

  #storeClosed(): void {
    for (const ancestor of this.#stillOpen) {
      if (!ancestor.isClosed) continue;
      this.#stillOpen.delete(ancestor);
      this.#storedLater.set(this.#numberOf(ancestor), this.#write(this.#flat(ancestor)));
    }
  }

  #numberOf(ancestor: Ancestor): number {
    if (!this.#numbers.has(ancestor)) this.#numbers.set(ancestor, this.#count++);
    return this.#numbers.get(ancestor) as number;
  }

  #flat<T extends XmlRecord | Ancestor>(child: T): Stored<T> {
    return { ...child, parent: child.parent && this.#numberOf(child.parent) };
  }

  #write(value: StoredBatch | Stored<Ancestor>): Extent {
    const offset = this.#spool.append(JSON.stringify(value));
    return [offset, this.#spool.size - offset];
  }

  #read<T>([offset, length]: Extent): T {
    return JSON.parse(this.#spool.read(offset, length).toString());
  }
}
