// The other builds that keep their manifests in the same state folder.

import fs from 'node:fs';
import path from 'node:path';
import { displayName } from '@resultdoc/disk';
import { type Manifest, readManifest, type StoredFile, timeOfManifest } from '../manifest/format.js';
import { type Owner, readOwner } from '../manifest/owner.js';
import type { ConfiguredBuild } from '../options.js';

export class SiblingBuild {
  readonly folder: string;
  readonly owner: Owner;
  /** Whether it cannot run again, as its config, its name in that config or its stylesheet is gone. */
  readonly isRetired: boolean;
  #record: Pick<Manifest, 'files' | 'setup'> | undefined;

  constructor(folder: string, owner: Owner, own: ConfiguredBuild | undefined) {
    const { config, stylesheet } = owner;
    const definition = config?.file ?? stylesheet;
    this.folder = folder;
    this.owner = owner;
    if (own && config?.file === own.file) this.isRetired = !own.names.includes(config.name);
    else this.isRetired = definition !== undefined && !fs.existsSync(definition);
  }

  /** Whether a config file still describes it. Of any other build, only time tells whether it will run again. */
  get isConfigured(): boolean {
    return this.owner.config !== undefined && !this.isRetired;
  }

  get description(): string {
    const { config, stylesheet } = this.owner;
    if (config?.name) return `the build ${config.name} of ${displayName(config.file)}`;
    const definition = config?.file ?? stylesheet;
    return definition === undefined ? 'an earlier build' : `the build of ${displayName(definition)}`;
  }

  /** A manifest can be large, so it is read only when it is needed. */
  get record(): Pick<Manifest, 'files' | 'setup'> {
    if (!this.#record) {
      const found = readManifest(this.folder);
      this.#record = typeof found === 'string' ? { files: [], setup: {} } : found;
    }
    return this.#record;
  }

  /** Whether it is one of these builds of a config. */
  isAmong(file: string, names: readonly string[]): boolean {
    const { config } = this.owner;
    return config?.file === file && names.includes(config.name);
  }

  /** A build has a manifest for each output that it has had. */
  isLatestOf(all: SiblingBuild[]): boolean {
    const { config, lastRun } = this.owner;
    return !config || !all.some((other) => other.isAmong(config.file, [config.name]) && other.owner.lastRun > lastRun);
  }

  /** The files that it wrote in its latest run. */
  results(): StoredFile[] {
    return this.record.files.filter(([, , source]) => source !== null);
  }
}

export function readSiblings(manifestFolder: string, own: ConfiguredBuild | undefined): SiblingBuild[] {
  const state = path.dirname(manifestFolder);
  // A dry run makes no state folder.
  const names = fs.existsSync(state) ? fs.readdirSync(state) : [];
  return names.flatMap((name) => {
    const folder = path.join(state, name);
    const time = folder === manifestFolder ? undefined : timeOfManifest(folder);
    if (time === undefined) return [];
    return new SiblingBuild(folder, readOwner(folder) ?? { firstRun: time, lastRun: time }, own);
  });
}
