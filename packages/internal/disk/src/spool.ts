import fs from 'node:fs';
import os from 'node:os';
import { fileCause } from './causes.js';
import { partialPath } from './partial-file.js';

const MEMORY_BYTES = 8 << 20;

const forgotten = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, () => {}));

/**
 * Bytes that are needed again later: in memory while they are few, and then in a temporary file. The file has no
 * name, so it goes when the spool is closed or collected, or when the process ends in any way.
 */
export class Spool {
  #memory: Buffer | undefined = Buffer.alloc(0);
  #descriptor: number | undefined;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** Gives the offset at which the data begins. Text is stored as UTF-8. */
  append(data: Uint8Array | string): number {
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    const offset = this.#size;
    const end = offset + bytes.length;
    if (this.#memory && end <= MEMORY_BYTES) {
      if (end > this.#memory.length) this.#memory = Buffer.concat([this.#memory], 2 * end);
      this.#memory.set(bytes, offset);
    } else this.#appendToFile(bytes);
    this.#size = end;
    return offset;
  }

  /** Gives fewer bytes than `length` only at the end. */
  read(offset: number, length: number): Buffer {
    const end = Math.min(offset + length, this.#size);
    if (this.#memory) return Buffer.from(this.#memory.subarray(offset, end));
    const bytes = Buffer.allocUnsafe(Math.max(0, end - offset));
    fs.readSync(this.#openDescriptor(), bytes, 0, bytes.length, offset);
    return bytes;
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    forgotten.unregister(this);
    this.#descriptor = undefined;
    this.#memory = undefined;
  }

  #openDescriptor(): number {
    if (this.#descriptor === undefined) throw new Error('The spool is closed');
    return this.#descriptor;
  }

  #appendToFile(bytes: Uint8Array): void {
    try {
      if (this.#memory) this.#moveToFile(this.#memory.subarray(0, this.#size));
      fs.writeFileSync(this.#openDescriptor(), bytes);
    } catch (error) {
      // A part may have been written, so no later offset could be trusted.
      this.close();
      const advice = 'Set TMPDIR to a folder with room';
      throw new Error(`A temporary file in ${os.tmpdir()} cannot be written: ${fileCause(error)}. ${advice}`);
    }
  }

  #moveToFile(held: Uint8Array): void {
    const name = partialPath(os.tmpdir());
    this.#descriptor = fs.openSync(name, 'ax+', 0o600);
    this.#memory = undefined;
    forgotten.register(this, this.#descriptor, this);
    fs.unlinkSync(name);
    fs.writeFileSync(this.#descriptor, held);
  }
}
