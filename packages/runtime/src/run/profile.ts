import type { ProfileEntry } from '@resultdoc/core';
import type { TaskResult } from '@resultdoc/engine-saxonjs';

/** Adds up the profiles of the tasks of a run. */
export class Profile {
  readonly #entries = new Map<string, ProfileEntry>();

  /** Gives the sums so far, the one with the most time of its own first. */
  add(results: readonly TaskResult[]): ProfileEntry[] {
    for (const entry of results.flatMap(({ profile = [] }) => profile)) {
      const key = `${entry.module}:${entry.line} ${entry.name}`;
      const { calls = 0, ownMs = 0, totalMs = 0 } = this.#entries.get(key) ?? {};
      this.#entries.set(key, {
        ...entry,
        calls: calls + entry.calls,
        ownMs: ownMs + entry.ownMs,
        totalMs: totalMs + entry.totalMs,
      });
    }
    return [...this.#entries.values()].sort((a, b) => b.ownMs - a.ownMs);
  }
}
