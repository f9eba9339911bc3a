// Where the results of several builds go. Builds that write files are kept apart by their records.
import type { BuildOptions } from '@resultdoc/builds';
import { invalidOption } from '@resultdoc/core/internal';
import { displayName, toPath } from '@resultdoc/disk';
import type { Flags } from '../flags.js';
import { isLocal, kindOf } from '../locations.js';
import type { ChosenBuild } from './named-builds.js';

/** These decide the place and the name of a result. */
const MOVING_FLAGS = ['output', 'resolver', 'resolver-option', 'principal-file', 'gzip', 'if-exists'] as const;

/** A build that another one reads is not moved by the command line, or the other would read its old results. */
export function flagsFor({ isIntermediate }: ChosenBuild, flags: Flags): Flags {
  const kept = { ...flags };
  if (isIntermediate) for (const name of MOVING_FLAGS) delete kept[name];
  return kept;
}

/** An archive is written whole, so the second build would drop all that the first put in it. */
export function checkArchives(builds: ChosenBuild[], given: Flags): void {
  const writers = new Map<string, string | undefined>();
  for (const build of builds) {
    const { output = build.config.output, resolver } = flagsFor(build, given);
    if (!isLocal(output) || kindOf(output) !== 'zip' || (resolver ?? build.config.resolver ?? 'zip') !== 'zip')
      continue;
    const file = toPath(output);
    if (writers.has(file))
      throw invalidOption(
        `The builds ${writers.get(file)} and ${build.name} both write ${displayName(file)}, and the later would replace it. Build into a folder, and add a build that copies that folder to the archive`,
      );
    writers.set(file, build.name);
  }
}

/** Warns of a URI that two builds write. Whether their content differs is not known outside a folder. */
export class RemoteResults {
  readonly #writers = new Map<string, string | undefined>();

  watching({ name, config }: ChosenBuild, options: BuildOptions): BuildOptions {
    let hasWarned = config.ifExists !== undefined;
    return {
      ...options,
      onDocument: (document) => {
        options.onDocument?.(document);
        const { uri, status } = document;
        if (uri.startsWith('file:') || (status !== 'written' && status !== 'unchanged')) return;
        const earlier = this.#writers.get(uri) ?? name;
        this.#writers.set(uri, name);
        if (earlier === name || status !== 'written' || hasWarned) return;
        hasWarned = true;
        options.onMessage?.({
          kind: 'warning',
          text: `${uri} is also a result of the build ${earlier}, and is overwritten`,
        });
      },
    };
  }
}
