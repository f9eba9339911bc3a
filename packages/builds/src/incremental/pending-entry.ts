import type { BranchResult, RecordLocation } from '@resultdoc/core';
import type { InputSummary } from '@resultdoc/runtime';
import type { TaskResult } from '@resultdoc/runtime/jobs';
import type { Dependency } from '@resultdoc/xml';
import { type Digests, digestOfDocument } from '../digests.js';
import type { StoredDocument, StoredTask } from '../manifest/format.js';
import { PackWriter } from '../manifest/packs.js';
import type { Entries, Entry } from './entries.js';
import type { Identity } from './freshness.js';

/** The entry of an input that is running. */
export class PendingEntry {
  readonly #identity: Identity;
  readonly #entries: Entries;
  readonly #pack: PackWriter;
  readonly #units: StoredTask[] = [];
  readonly #dependencies = new Map<string, string>();
  readonly #warnings = new Set<string>();

  constructor(identity: Identity, entries: Entries, manifestFolder: string) {
    this.#identity = identity;
    this.#entries = entries;
    this.#pack = new PackWriter(manifestFolder);
  }

  add(record: RecordLocation | undefined, result: TaskResult, results: BranchResult[]): void {
    this.#addDependencies(result.dependencies ?? []);
    for (const { kind, text } of result.messages) if (kind === 'warning') this.#warnings.add(text);
    const documents = result.documents.map(({ href, principal, properties, payload }, index): StoredDocument => {
      const hasBytes = payload.binary !== undefined || typeof payload.serialized === 'string';
      const digest = hasBytes ? digestOfDocument((results[index] as BranchResult).content.as('serialized')) : null;
      return [href, principal, this.#entries.properties.numberOf(properties), ...this.#pack.add(payload), digest];
    });
    this.#units.push({ record, documents });
  }

  end({ summary, warnings }: InputSummary, dependencies: Dependency[], digests: Digests): Entry {
    this.#addDependencies(dependencies);
    let pack: Entry['pack'] = null;
    if (this.#units.some(({ documents }) => documents.length > 0)) {
      pack = [this.#pack.name, this.#pack.end()];
      digests.noteWritten(this.#pack.file, pack[1]);
    }
    return {
      ...this.#identity,
      dependencies: [...this.#dependencies],
      warnings: [...warnings, ...this.#warnings],
      summary,
      pack,
      units: this.#units,
    };
  }

  /** Two threads may have seen one file before and after an edit. Neither answer can then be trusted. */
  #addDependencies(dependencies: Dependency[]): void {
    for (const [probe, answer] of dependencies)
      this.#dependencies.set(probe, (this.#dependencies.get(probe) ?? answer) === answer ? answer : 'changing');
  }
}
