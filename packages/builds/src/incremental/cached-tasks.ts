import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DocumentReport, SerializationProperties } from '@resultdoc/core';
import { resolveHref } from '@resultdoc/core';
import { folderOf, isPlainHref, relativePath } from '@resultdoc/core/internal';
import type { CachedTask } from '@resultdoc/runtime';
import type { Ledger } from '../ledger.js';
import type { StoredTask } from '../manifest/format.js';
import { storedContent } from '../manifest/packs.js';

export interface CachedSource {
  source: string | undefined;
  packFile: string;
  properties: readonly SerializationProperties[];
  /** Undefined if the run's resolver must see every result. */
  ledger: Ledger | undefined;
}

function reportsInPlace(
  { record, documents }: StoredTask,
  baseUri: URL,
  source: string | undefined,
  ledger: Ledger,
): DocumentReport[] | undefined {
  const folderUri = folderOf(baseUri);
  const folder = fileURLToPath(folderUri);
  const reports: DocumentReport[] = [];
  for (const [href, principal, , , , digest] of documents) {
    const resolved = isPlainHref(href) ? undefined : resolveHref(href, baseUri);
    const name = resolved ? relativePath(resolved, baseUri) : href;
    if (name === undefined || !ledger.keeps(folder + name.replaceAll('/', path.sep), digest, source)) return undefined;
    reports.push({
      uri: resolved?.href ?? folderUri + href,
      path: name,
      source,
      record,
      principal,
      status: 'unchanged',
    });
  }
  return reports;
}

export function* cachedTasks(
  units: StoredTask[],
  { source, packFile, properties, ledger }: CachedSource,
): Generator<CachedTask> {
  for (const task of units) {
    yield {
      record: task.record,
      documents: () =>
        task.documents.map(([href, principal, number, offset, length, digest]) => {
          const own = properties[number] as SerializationProperties;
          return {
            href,
            principal,
            properties: own,
            content: storedContent(packFile, [offset, length], own, digest ?? undefined),
          };
        }),
      inPlace: (baseUri) =>
        ledger && baseUri?.protocol === 'file:' ? reportsInPlace(task, baseUri, source, ledger) : undefined,
    };
  }
}
