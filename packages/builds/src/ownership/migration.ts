// A build that is renamed, or moved into a config file, gets a new manifest. This decides which files of an earlier
// manifest it may prune. docs/builds.md gives the rules under "Who owns a file".

import fs from 'node:fs';
import { systemCode } from '@resultdoc/disk';
import type { Setup } from '../incremental/setup.js';
import type { StoredFile } from '../manifest/format.js';
import { locate } from '../omitted-inputs.js';
import type { ConfiguredBuild } from '../options.js';
import type { SiblingBuild } from './siblings.js';

/** The build that is running. */
export interface CurrentBuild {
  configured: ConfiguredBuild | undefined;
  firstRun: number;
  setup: Setup;
  /** The input of each file that it has made, in this run and the one before. Copies do not count, as builds share them. */
  made: ReadonlyMap<string, string>;
  /** The inputs of this run. */
  inputs: ReadonlySet<string>;
}

export interface Migration {
  from: SiblingBuild;
  /** The files that the current build may prune, unless it writes them itself. */
  files: StoredFile[];
  /** Whether these are all the files of a build that cannot run again. */
  isWhole: boolean;
}

const SAME_JOB = ['the stylesheet', 'a parameter', 'an option'];

/** A file in a zip, as in a.zip/b.xml, gives another error than this while the zip is there. */
function isMissing(file: string): boolean {
  try {
    fs.statSync(file);
    return false;
  } catch (error) {
    return systemCode(error) === 'ENOENT';
  }
}

/** The inputs from which both builds have made the same file. */
function commonInputs(current: CurrentBuild, { record }: SiblingBuild): string[] {
  return record.files.flatMap(([file, , source]) => {
    const own = current.made.get(file);
    if (source === null || own === undefined) return [];
    const input = locate(source, record.setup);
    return input === locate(own, current.setup) ? input : [];
  });
}

/** Until each build of a config has run, any of them may be the one that now writes the files of a retired one. */
function haveAllRunSince(retired: SiblingBuild, { file, name, names }: ConfiguredBuild, all: SiblingBuild[]): boolean {
  const hasRun = (each: string): boolean =>
    all.some((other) => other.isAmong(file, [each]) && other.owner.lastRun > retired.owner.lastRun);
  return names.every((each) => each === name || hasRun(each));
}

/** The files that the other build would not write either, if it ran again. */
function withdrawnFiles(current: CurrentBuild, { record }: SiblingBuild, common: string[]): StoredFile[] {
  const isSameJob = SAME_JOB.every((name) => name in current.setup && current.setup[name] === record.setup[name]);
  const inputs = new Set([...current.inputs].map((source) => locate(source, current.setup)));
  // A name that is no file on disk may be that of a stream, or of an object in a bucket.
  const readsFiles = common.some((input) => fs.existsSync(input));
  const isGone = (source: string, input: string): boolean =>
    readsFiles && source !== '' && !URL.canParse(source) && isMissing(input);
  return record.files.filter(([, , source]) => {
    if (source === null) return true;
    const input = locate(source, record.setup);
    return inputs.has(input) ? isSameJob : isGone(source, input);
  });
}

/** Undefined if the other build stands on its own. */
export function planMigration(current: CurrentBuild, from: SiblingBuild, all: SiblingBuild[]): Migration | undefined {
  const { configured } = current;
  if (from.isConfigured || (!from.isRetired && from.owner.lastRun > current.firstRun)) return undefined;
  const isSameConfig = configured !== undefined && from.owner.config?.file === configured.file;
  if (isSameConfig && haveAllRunSince(from, configured, all)) return { from, files: from.record.files, isWhole: true };
  const common = commonInputs(current, from);
  if (common.length === 0) return undefined;
  if (from.isRetired && !isSameConfig) return { from, files: from.record.files, isWhole: true };
  return { from, files: withdrawnFiles(current, from, common), isWhole: false };
}
