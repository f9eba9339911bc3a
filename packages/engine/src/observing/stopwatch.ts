import type { ProfileEntry } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { ObservedSite } from '../compiled.js';

type Tally = Pick<ProfileEntry, 'calls' | 'ownMs' | 'totalMs'> & {
  /** How many of its calls are under way. Only the outermost adds to the total. */
  depth: number;
};

/** Times the templates and functions of one transformation, by the numbers of their sites. */
export class Stopwatch {
  readonly #tallies = new Map<number, Tally>();
  readonly #stack: Array<{ site: number; tally: Tally; start: number }> = [];
  #lastEvent = 0;

  enter(site: number): void {
    const tally = this.#tallies.get(site) ?? { calls: 0, ownMs: 0, totalMs: 0, depth: 0 };
    this.#tallies.set(site, tally);
    tally.calls++;
    tally.depth++;
    this.#stack.push({ site, tally, start: this.#charge() });
  }

  /** Also ends the calls inside it that never said so, as when an error was caught. */
  leave(site: number): void {
    const index = this.#stack.findLastIndex((call) => call.site === site);
    if (index >= 0) this.#unwindTo(index);
  }

  finish(sites: readonly ObservedSite[]): ProfileEntry[] {
    this.#unwindTo(0);
    return [...this.#tallies].map(([site, { calls, ownMs, totalMs }]) => {
      const { name, module, line } = sites[site] as ObservedSite;
      return { name, module: displayName(new URL(module)), line, calls, ownMs, totalMs };
    });
  }

  /** Gives the time since the last event to the innermost call. */
  #charge(): number {
    const now = performance.now();
    const innermost = this.#stack.at(-1);
    if (innermost) innermost.tally.ownMs += now - this.#lastEvent;
    this.#lastEvent = now;
    return now;
  }

  #unwindTo(length: number): void {
    const now = this.#charge();
    for (const { tally, start } of this.#stack.splice(length).reverse()) {
      tally.depth--;
      if (tally.depth === 0) tally.totalMs += now - start;
    }
  }
}
