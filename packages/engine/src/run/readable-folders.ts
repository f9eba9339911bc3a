// The folders that a stylesheet may read from under a name that it computes. docs/xml.md has the table.
import path from 'node:path';
import { isInside, pathsOf, workingFolder } from '@resultdoc/disk';
import { resolveReference, storedAt } from '@resultdoc/xml';
import { INLINE_NAME } from '../compiled.js';
import type { Job, Task } from '../job.js';

/** For a part of a zip, that is the zip. */
function folderOf(uri: string | undefined, up = 0): string[] {
  if (uri?.startsWith('jar:')) return pathsOf(storedAt(new URL(uri)));
  return uri?.startsWith('file:') ? pathsOf(new URL(`./${'../'.repeat(up)}`, uri)) : [];
}

const isRoot = (folder: string): boolean => path.dirname(folder) === folder;

/**
 * The folder that holds all the modules. If they have only the root of the disk in common, this gives the folder of
 * each.
 */
function moduleFolders({ compiled: { metadata, reads } }: Job): string[] {
  const folders: string[] = [];
  const modules = (metadata?.modules ?? reads).filter((uri) => !uri.endsWith(`/${INLINE_NAME}`));
  for (const own of modules.flatMap((uri) => folderOf(uri))) {
    let common = own;
    while (!isRoot(common) && !folders.some((folder) => isInside(common, folder))) common = path.dirname(common);
    folders.push(isRoot(common) ? own : common);
  }
  return [...new Set(folders)];
}

/** A value of only dots and slashes is far more often a separator, or the way up a site, than a folder. */
function namedByParameters({ compiled: { metadata, reads }, params, templateParams, tunnelParams }: Job): string[] {
  const given = [params, templateParams, tunnelParams].flatMap((each) => Object.values(each));
  const texts = [
    ...given.flatMap(({ kind, value }) => (kind === 'text' ? value : [])),
    ...(metadata?.parameterDefaults ?? []),
  ];
  const bases = [workingFolder(), ...(metadata?.modules ?? reads).slice(0, 1).map((uri) => new URL(uri))];
  return texts
    .filter((text) => /[^./\\\s]/.test(text))
    .flatMap((text) =>
      bases.flatMap((base) => resolveReference(text, base) ?? []).flatMap((uri) => pathsOf(storedAt(uri))),
    )
    .filter((place) => !isRoot(place));
}

/** A module that lies outside the site has come from a catalog. */
function foldersOfSite(site: string, { compiled }: Job): string[] {
  return [
    site,
    ...(compiled.metadata?.modules ?? []).flatMap((uri) => folderOf(uri)).filter((folder) => !isInside(site, folder)),
  ];
}

export const foldersOfJob = (job: Job): string[] =>
  job.reading.site === undefined
    ? [...moduleFolders(job), ...namedByParameters(job)]
    : foldersOfSite(job.reading.site, job);

export function foldersOfTask({ source, baseUri, depth }: Task): string[] {
  const working = !source || source.file ? [process.cwd()] : [];
  return [...folderOf(source?.uri), ...folderOf(source?.file), ...folderOf(baseUri, depth), ...working];
}
