// With keepFolders, a stylesheet has its base output URI in the subfolder of its input. A resolver still gets each result
// relative to the output as a whole, so that its path has that subfolder in it.
import type { BranchResult } from '@resultdoc/core';
import { encodeSegment, resolveHref } from '@resultdoc/core';
import { folderOf } from '@resultdoc/core/internal';
import { relativeReference } from '@resultdoc/xml';

/** It is empty, or ends in a slash. A colon is escaped, so that it cannot be taken for the end of a scheme. */
export const pathOf = (folders: readonly string[]): string =>
  folders.map((name) => `${encodeSegment(name).replaceAll(':', '%3A')}/`).join('');

export function inFolders(base: URL | undefined, folders: readonly string[]): URL | undefined {
  if (!base || folders.length === 0) return base;
  const top = folderOf(base);
  return new URL(top + folders.map((name) => `${encodeSegment(name)}/`).join('') + base.href.slice(top.length));
}

/** `depth` is the number of folders that were put in the result's base. */
export function fromTop(result: BranchResult, depth: number): BranchResult {
  if (depth === 0 || !result.baseUri) return result;
  const baseUri = new URL('../'.repeat(depth), result.baseUri);
  return { ...result, baseUri, href: relativeReference(resolveHref(result.href, result.baseUri), baseUri) };
}
