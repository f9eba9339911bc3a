// Where the command line moves the results of several builds.
import path from 'node:path';
import { encodePath, invalidOption } from '@resultdoc/core';
import { displayName, isInside, toPath } from '@resultdoc/disk';
import type { Config } from '../config.js';
import { isLocal, kindOf } from '../resolvers/locations.js';
import type { ChosenBuild } from './named-builds.js';

/** These settings decide the destination and the name of a result. */
const DESTINATION_SETTINGS = ['output', 'resolver', 'resolverOptions', 'principalFile', 'gzip', 'ifExists'] as const;

const folderOf = ({ output }: Config): string | undefined =>
  isLocal(output) && kindOf(output) === 'file' ? toPath(output) : undefined;

/** Gives each build the way to its output from the folder that holds all of them. They keep it when they move, so links hold. */
export function withSubfolders(builds: ChosenBuild[], whole: Config): ChosenBuild[] {
  const folders = builds.flatMap(({ config, isIntermediate }) => (!isIntermediate && folderOf(config)) || []);
  const holdsAll = (folder: string | undefined): boolean => folders.every((each) => folder && isInside(folder, each));
  let root = (holdsAll(folderOf(whole)) ? folderOf(whole) : folders[0]) ?? '';
  while (!holdsAll(root) && path.dirname(root) !== root) root = path.dirname(root);
  return builds.map((build) => {
    const own = build.isIntermediate ? undefined : folderOf(build.config);
    return { ...build, subfolders: own ? path.relative(root, own).split(path.sep).filter(Boolean) : [] };
  });
}

/** An archive holds one build, at its top. */
function below(output: string, subfolders: string[]): string {
  const kind = kindOf(output);
  if (kind === 'zip') return output;
  if (kind === 'file') return path.join(toPath(output), ...subfolders, path.sep);
  const names = subfolders.join('/');
  return `${output.replace(/\/$/, '')}/${kind === 's3' ? names : encodePath(names)}/`;
}

/** A build that another one reads is not moved by the command line, or the other would read its old results. */
export function overridesFor({ isIntermediate, subfolders = [] }: ChosenBuild, overrides: Config): Config {
  const kept = { ...overrides };
  if (isIntermediate) for (const name of DESTINATION_SETTINGS) delete kept[name];
  if (kept.output !== undefined && subfolders.length > 0) kept.output = below(kept.output, subfolders);
  return kept;
}

/** An archive is written whole, so the second build would drop all that the first put in it. */
export function checkArchives(builds: ChosenBuild[], given: Config): void {
  const writers = new Map<string, string | undefined>();
  for (const build of builds) {
    const { output = build.config.output, resolver } = overridesFor(build, given);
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
