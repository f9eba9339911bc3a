import { identifyStylesheet } from '@resultdoc/runtime/jobs';
import { timeOfManifest } from '../manifest/format.js';
import { readOwner, writeOwner } from '../manifest/owner.js';
import type { BuildOptions, ConfiguredBuild } from '../options.js';
import { type ClashCheck, checkReads, clashCheck } from './clashes.js';
import { type CurrentBuild, type Migration, planMigration } from './migration.js';
import { readSiblings, type SiblingBuild } from './siblings.js';

/** Where one build stands among the others that have the same state folder. */
export class Ownership {
  readonly #folder: string;
  readonly #options: BuildOptions;
  readonly #configured: ConfiguredBuild | undefined;
  readonly #firstRun: number;

  constructor(manifestFolder: string, options: BuildOptions) {
    this.#folder = manifestFolder;
    this.#options = options;
    this.#configured = options.configured;
    // If a manifest has no owner, its first run is not known, and may have been before that of any other.
    this.#firstRun =
      readOwner(manifestFolder)?.firstRun ?? (timeOfManifest(manifestFolder) === undefined ? Date.now() : 0);
  }

  clashCheck(warn: (text: string) => void): ClashCheck | undefined {
    const own = this.#configured;
    return own && !own.hasIfExists ? clashCheck(own, readSiblings(this.#folder, own), warn) : undefined;
  }

  checkReads(isUsed: (file: string) => boolean): void {
    const own = this.#configured;
    if (own && own.done.length > 0) checkReads(own, readSiblings(this.#folder, own), isUsed);
  }

  /** What it takes over from the builds that it replaces, and the builds whose results it must leave alone. */
  survey(run: Pick<CurrentBuild, 'setup' | 'made' | 'inputs'>): { migrated: Migration[]; others: SiblingBuild[] } {
    const current = { ...run, configured: this.#configured, firstRun: this.#firstRun };
    const all = readSiblings(this.#folder, this.#configured);
    const migrated = all.flatMap((sibling) => planMigration(current, sibling, all) ?? []);
    const others = all.filter((other) => !other.isRetired && !migrated.some(({ from }) => from === other));
    return { migrated, others };
  }

  save(): void {
    const { id, stylesheet } = this.#options;
    writeOwner(this.#folder, {
      config: this.#configured && { file: this.#configured.file, name: this.#configured.name },
      stylesheet: id === undefined && stylesheet !== undefined ? identifyStylesheet(stylesheet).file : undefined,
      firstRun: this.#firstRun,
      lastRun: Date.now(),
    });
  }
}
