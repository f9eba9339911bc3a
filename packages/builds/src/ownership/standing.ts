import { whereFrom } from '@resultdoc/runtime/jobs';
import type { BuildOptions, ConfiguredBuild } from '../options.js';
import { timeOfRecord } from '../record/format.js';
import { readOwner, writeOwner } from '../record/owner.js';
import { type ClashCheck, checkReads, clashCheck } from './clashes.js';
import { type Neighbour, neighboursOf } from './neighbours.js';
import { type Heir, type Inheritance, inheritance } from './succession.js';

/** Where one build stands among the others that have the same state folder. */
export class Standing {
  readonly #folder: string;
  readonly #options: BuildOptions;
  readonly #configured: ConfiguredBuild | undefined;
  readonly #firstRun: number;

  constructor(recordFolder: string, options: BuildOptions) {
    this.#folder = recordFolder;
    this.#options = options;
    this.#configured = options.configured;
    // If a record has no owner, its first run is not known, and may have been before that of any other.
    this.#firstRun = readOwner(recordFolder)?.firstRun ?? (timeOfRecord(recordFolder) === undefined ? Date.now() : 0);
  }

  clashCheck(warn: (text: string) => void): ClashCheck | undefined {
    const own = this.#configured;
    return own && !own.hasIfExists ? clashCheck(own, neighboursOf(this.#folder, own), warn) : undefined;
  }

  checkReads(isUsed: (file: string) => boolean): void {
    const own = this.#configured;
    if (own && own.done.length > 0) checkReads(own, neighboursOf(this.#folder, own), isUsed);
  }

  /** What it takes over from the builds that it replaces, and the builds whose results it must leave alone. */
  survey(run: Pick<Heir, 'setup' | 'made' | 'inputs'>): { inherited: Inheritance[]; others: Neighbour[] } {
    const heir = { ...run, configured: this.#configured, firstRun: this.#firstRun };
    const all = neighboursOf(this.#folder, this.#configured);
    const inherited = all.flatMap((neighbour) => inheritance(heir, neighbour, all) ?? []);
    const others = all.filter((other) => !other.isRetired && !inherited.some(({ from }) => from === other));
    return { inherited, others };
  }

  save(): void {
    const { id, stylesheet } = this.#options;
    writeOwner(this.#folder, {
      config: this.#configured && { file: this.#configured.file, name: this.#configured.name },
      stylesheet: id === undefined && stylesheet !== undefined ? whereFrom(stylesheet).file : undefined,
      firstRun: this.#firstRun,
      lastRun: Date.now(),
    });
  }
}
