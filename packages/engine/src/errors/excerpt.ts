import fs from 'node:fs';
import { ResultDocError } from '@resultdoc/core';
import { withLocation } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';

const LONGEST = 1000;

function readModule(module: string): string | undefined {
  try {
    const text = fs.readFileSync(module, 'utf8');
    // A compiled file has no lines to show, and UTF-16 is not read here.
    return /\.json$/i.test(module) || text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Adds the text of the line at fault, to its `others` too. `inline` has the modules that are not files, by their URIs. */
export function withExcerpt(error: ResultDocError, inline: Record<string, string | undefined>): ResultDocError {
  const { module, line } = error;
  if (!module || !line) return error;
  const text = Object.entries(inline).find(([uri]) => displayName(new URL(uri)) === module)?.[1] ?? readModule(module);
  const excerpt = text?.split(/\r\n?|\n/, line)[line - 1]?.slice(0, LONGEST);
  const others = error.others?.map((other) => withExcerpt(ResultDocError.fromJSON(other), inline).toJSON());
  return withLocation(error, { excerpt: excerpt?.trim() ? excerpt : undefined, others });
}
