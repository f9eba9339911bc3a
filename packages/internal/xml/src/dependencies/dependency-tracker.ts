import { fileURLToPath } from 'node:url';
import { answerTo } from './probes.js';
import type { Dependency, Probe, Tracker } from './tracker.js';

/**
 * Gathers what one transformation after another depends on. A probe is answered once, before the first read. So if a
 * file changes while the run goes on, the answer is the older one, and the next build sees a difference.
 */
export class DependencyTracker implements Tracker {
  readonly #answers = new Map<string, string>();
  readonly #forAll = new Set<string>();
  /** The probes of the transformation, and then those of each `remember` that is under way. */
  readonly #open = [new Set<string>()];

  note(probe: Probe): void {
    const key = JSON.stringify(probe);
    if (!this.#answers.has(key)) this.#answers.set(key, answerTo(probe));
    this.#add(key);
  }

  noteFile(uri: URL): void {
    let file: string;
    try {
      file = fileURLToPath(uri);
    } catch {
      return;
    }
    this.note(['file', file]);
  }

  remember<T>(action: () => T): [T, () => void] {
    const keys = new Set<string>();
    const noteAgain = (): void => {
      for (const key of keys) this.#add(key);
    };
    return [this.#gathering(keys, action), noteAgain];
  }

  forAll<T>(action: () => T): T {
    return this.#gathering(this.#forAll, action);
  }

  /** What has been noted since the last call. */
  take(): Dependency[] {
    const [own = []] = this.#open.splice(0, this.#open.length, new Set());
    return Array.from(new Set([...own, ...this.#forAll]), (key) => [key, this.#answers.get(key) as string]);
  }

  #add(key: string): void {
    for (const keys of this.#open) keys.add(key);
  }

  #gathering<T>(keys: Set<string>, action: () => T): T {
    this.#open.push(keys);
    try {
      return action();
    } finally {
      this.#open.pop();
    }
  }
}
