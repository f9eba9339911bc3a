import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { invalidOption, ResultDocError } from '@resultdoc/core';
import {
  contentDigest,
  defaultCacheFolder,
  displayName,
  fileCause,
  isInside,
  realLocation,
  toPath,
} from '@resultdoc/disk';
import { identifyStylesheet } from '@resultdoc/runtime/jobs';
import type { BuildOptions } from '../options.js';
import { withoutHome } from './home.js';

type Spelling = (location: string | undefined) => string | undefined;

function idOf({ id, stylesheet, inputs, render }: BuildOptions, spelled: Spelling): string {
  if (id !== undefined) return `id ${spelled(id)}`;
  if (render !== undefined) return `site ${spelled(toPath(render))}`;
  if (stylesheet === undefined) return inputs === undefined ? 'none' : 'split';
  const { file, text } = identifyStylesheet(stylesheet);
  return file === undefined ? `text ${text}` : `stylesheet ${spelled(file)}`;
}

const nameOf = (options: BuildOptions, base: URL | undefined, spelled: Spelling = (location) => location): string =>
  contentDigest(JSON.stringify([idOf(options, spelled), spelled(base?.href)])).replace(/^-/, '_');

/**
 * Gives the manifest's folder. One from an older release is renamed first, so that its name no longer depends on the
 * project's path.
 */
function migrateFolder(state: string, options: BuildOptions, base: URL | undefined): string {
  const folder = path.join(state, nameOf(options, base, withoutHome(path.dirname(state))));
  const former = path.join(state, nameOf(options, base));
  if (fs.existsSync(folder) || !fs.existsSync(former)) return folder;
  try {
    if (!options.dryRun) fs.renameSync(former, folder);
  } catch {
    // It then serves under its old name, unless another run has just renamed it.
  }
  return fs.existsSync(former) ? former : folder;
}

/** The folder for the manifest of one build. It is never inside the output, where it would be published. */
export function manifestFolder(options: BuildOptions, base: URL | undefined): string {
  const state = toPath(options.stateDirectory ?? '.resultdoc');
  const output = base?.protocol === 'file:' && realLocation(fileURLToPath(new URL('.', base)));
  if (!output || !isInside(output, realLocation(state))) return migrateFolder(state, options, base);
  const cache = defaultCacheFolder();
  if (cache) return path.join(cache, 'builds', nameOf(options, base));
  throw invalidOption('The manifest of a build must be outside its output. Name a folder with `stateDirectory`');
}

export function cannotKeepManifest(folder: string, error: unknown): ResultDocError {
  const advice = 'Name another folder with `stateDirectory`';
  const reason = `Cannot keep the manifest of the build in ${displayName(folder)}: ${fileCause(error)}. ${advice}`;
  return new ResultDocError('RDBU0001', reason, { cause: error });
}

export function makeFolder(folder: string): void {
  const isFirst = !fs.existsSync(path.dirname(folder));
  fs.mkdirSync(folder, { recursive: true });
  if (isFirst) fs.writeFileSync(path.join(path.dirname(folder), '.gitignore'), '*\n');
}
