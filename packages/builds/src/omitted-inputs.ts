// Outside a config, a run may be given only some of a build's inputs. The others keep their results for as long as they exist.

import fs from 'node:fs';
import path from 'node:path';
import { asFolder, type RunReport } from '@resultdoc/core';
import { displayName, isRemote, systemCode } from '@resultdoc/disk';
import type { DescribedInput } from '@resultdoc/runtime';
import type { Digests } from './digests.js';
import type { Setup } from './incremental/setup.js';
import type { StoredFile } from './manifest/format.js';
import type { BuildOptions } from './options.js';

/** An input's name is relative to the working folder of its run. */
export function locate(source: string, setup: Setup): string {
  return source && !isRemote(source) ? path.resolve(setup['the working folder'] ?? '.', source) : source;
}

/** The file at a path, or the archive that it leads into. Undefined if that is gone. */
function fileAt(location: string): string | undefined {
  try {
    return fs.statSync(location).isDirectory() ? undefined : location;
  } catch (error) {
    if (systemCode(error) === 'ENOTDIR') return fileAt(path.dirname(location));
    return systemCode(error) === 'ENOENT' ? undefined : location;
  }
}

export class OmittedInputs {
  readonly #options: BuildOptions;
  readonly #digests: Digests;
  readonly #sources: string[];
  readonly #answers = new Map<string, boolean>();
  /** The inputs of this run, and all that they lie in. */
  #asked: Set<string> | undefined;

  constructor(options: BuildOptions, { inputs }: RunReport, digests: Digests) {
    this.#options = options;
    this.#digests = digests;
    this.#sources = inputs.map(({ source }) => source);
  }

  /** `setup` is that of the run that gave the input its name. */
  has(source: string | null, setup: Setup): boolean {
    const { configured, hasAllInputs = configured !== undefined } = this.#options;
    if (hasAllInputs || !source) return false;
    const location = locate(source, setup);
    if (!this.#answers.has(location)) this.#answers.set(location, this.#isOmitted(location));
    return this.#answers.get(location) as boolean;
  }

  /** For a file that is to stay: the name that its input has in this run. */
  sourceOf([, digest, source]: StoredFile, setup: Setup): string | undefined {
    if (source === null || !this.has(source, setup)) return undefined;
    if (isRemote(source)) return source;
    const location = locate(source, setup);
    // The list of copies is always whole.
    const isCopy = this.#options.copy !== undefined && this.#digests.of(location) === digest;
    return isCopy ? undefined : displayName(location);
  }

  #isOmitted(location: string): boolean {
    if (isRemote(location)) return !this.#wasListed(location);
    const file = fileAt(location);
    this.#asked ??= new Set(this.#sources.flatMap((source) => withFolders(path.resolve(source))));
    return file !== undefined && !this.#asked.has(file);
  }

  /** Whether an object still exists is known only from a listing of its prefix. */
  #wasListed(name: string): boolean {
    const { inputs } = this.#options;
    const given = [inputs ?? []].flat() as DescribedInput[];
    const covers = ({ name: own, foundIn }: DescribedInput): boolean =>
      `${name}/`.startsWith(`${own}/`) ||
      (foundIn !== undefined && name.startsWith(decodeURIComponent(asFolder(foundIn).href)));
    return this.#sources.includes(name) || given.some(covers);
  }
}

const withFolders = (file: string): string[] =>
  path.dirname(file) === file ? [] : [file, ...withFolders(path.dirname(file))];
