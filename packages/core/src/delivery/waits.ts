import { abortError } from './errors.js';

interface Wait {
  reject(error: unknown): void;
  graceMs: number;
  timer: NodeJS.Timeout | undefined;
  /** Its place in the list. */
  index: number;
}

function startTimer(wait: Wait): void {
  wait.timer = setTimeout(() => wait.reject(abortError()), wait.graceMs);
}

/**
 * The promises that a run is waiting for, so that it can give up on them after an abort. There is one for each write
 * under way. A signal would be slow to take that many listeners, and a Set that changes so fast keeps dead entries
 * from the garbage collector, so they are in a plain list.
 */
export class Waits {
  readonly #list: Wait[] = [];
  #isAborted = false;

  /** Settles as `promise` does, or rejects `graceMs` after an abort. */
  add<T>(promise: Promise<T>, graceMs: number): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const wait: Wait = { reject, graceMs, timer: undefined, index: this.#list.length };
      this.#list.push(wait);
      if (this.#isAborted) startTimer(wait);
      Promise.resolve(promise).then(
        (value) => {
          this.#remove(wait);
          resolve(value);
        },
        (error) => {
          this.#remove(wait);
          reject(error);
        },
      );
    });
  }

  abort(): void {
    this.#isAborted = true;
    for (const wait of this.#list) startTimer(wait);
  }

  /** The last one takes its place. */
  #remove(wait: Wait): void {
    if (wait.timer) clearTimeout(wait.timer);
    const last = this.#list.pop() as Wait;
    if (last === wait) return;
    last.index = wait.index;
    this.#list[wait.index] = last;
  }
}
