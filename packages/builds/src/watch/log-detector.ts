// A log that lies in a watched folder changes whenever a rebuild prints something, which would start the next rebuild.
import fs from 'node:fs';
import { tryStat } from '@resultdoc/disk';

/** How long after a rebuild a program such as tee may still be writing what it printed. */
const ECHO_MS = 200;
const ECHOES_TO_BE_SURE = 2;

/** Whether a file is where standard output or standard error goes. */
export function isOwnLog(file: string): boolean {
  const stats = tryStat(file);
  return [1, 2].some((descriptor) => {
    try {
      const { dev, ino } = fs.fstatSync(descriptor);
      return stats?.isFile() && stats.dev === dev && stats.ino === ino;
    } catch {
      return false;
    }
  });
}

/** Finds a log that another program writes: a file that no build reads, and that changes with one rebuild after another. */
export class LogDetector {
  /** For each file, in how many rebuilds in a row it has changed. */
  #earlier = new Map<string, number>();
  #current = new Map<string, number>();
  #end = Number.POSITIVE_INFINITY;

  rebuildBegins(): void {
    this.#earlier = this.#current;
    this.#current = new Map();
    this.#end = Number.POSITIVE_INFINITY;
  }

  rebuildEnds(): void {
    this.#end = performance.now();
  }

  noteChange(file: string): void {
    if (performance.now() - this.#end > ECHO_MS) this.#current.delete(file);
    else this.#current.set(file, (this.#earlier.get(file) ?? 0) + 1);
  }

  isLog(file: string): boolean {
    return (this.#current.get(file) ?? 0) >= ECHOES_TO_BE_SURE;
  }
}
