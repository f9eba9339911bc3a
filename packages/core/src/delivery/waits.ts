import { abortError } from './errors.js';

interface Wait {
  onError(error: unknown): void;
  graceMs: number;
  timer: NodeJS.Timeout | undefined;
  /** Its index in the list, until it is over. */
  index: number | undefined;
}

/**
 * The promises that a run is waiting for, so that it can give up on them after an abort. There is one for each write
 * under way. A signal would be slow to take that many listeners, and a Set that changes so fast keeps dead entries
 * from the garbage collector, so they are in a plain list.
 */
export class Waits {
  readonly #list: Wait[] = [];
  #isAborted = false;

  /** Passes on how `promise` settles. If it has not done so `graceMs` after an abort, that is the error. */
  add<T>(promise: Promise<T>, graceMs: number, onValue: (value: T) => void, onError: (error: unknown) => void): void {
    const wait: Wait = { onError, graceMs, timer: undefined, index: this.#list.length };
    this.#list.push(wait);
    if (this.#isAborted) this.#startTimer(wait);
    Promise.resolve(promise).then(
      (value) => {
        if (this.#remove(wait)) onValue(value);
      },
      (error) => {
        if (this.#remove(wait)) onError(error);
      },
    );
  }

  abort(): void {
    this.#isAborted = true;
    for (const wait of this.#list) this.#startTimer(wait);
  }

  #startTimer(wait: Wait): void {
    wait.timer = setTimeout(() => {
      if (this.#remove(wait)) wait.onError(abortError());
    }, wait.graceMs);
  }

  /** The last one takes its place. False if the wait was over already. */
  #remove(wait: Wait): boolean {
    const { index, timer } = wait;
    if (index === undefined) return false;
    if (timer) clearTimeout(timer);
    const last = this.#list.pop() as Wait;
    if (last !== wait) {
      last.index = index;
      this.#list[index] = last;
    }
    wait.index = undefined;
    return true;
  }
}
