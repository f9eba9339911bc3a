import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { Decoder } from '@resultdoc/core/internal';
import { displayName, readStart } from '@resultdoc/disk';
import { associatedStylesheet, type DescribedInput } from '@resultdoc/runtime';
import type { XmlReader } from '@resultdoc/xml';
import type { CopiedFile } from '../copy.js';

const START_BYTES = 1 << 14;

const startOf = (file: string): string => new Decoder().decode(readStart(file, START_BYTES), false).text;

/** A browser follows no instruction in HTML. A page that is at fault counts, so that the run reports it. */
async function isPage(file: string, reader: XmlReader): Promise<boolean> {
  const start = /\.html?$/i.test(file) ? '' : startOf(file);
  if (!start.trimStart().startsWith('<')) return false;
  try {
    return (await associatedStylesheet(pathToFileURL(file), reader)) !== undefined;
  } catch {
    return start.includes('<?xml-stylesheet');
  }
}

/** `files` are all those of the site. */
export async function findPages(
  site: string,
  files: readonly CopiedFile[],
  reader: XmlReader,
): Promise<DescribedInput[]> {
  const foundIn = pathToFileURL(path.join(site, path.sep));
  const pages: DescribedInput[] = [];
  for (const { file } of files) if (await isPage(file, reader)) pages.push({ path: file, type: 'xml', foundIn });
  if (pages.length > 0) return pages;
  const instruction = '<?xml-stylesheet type="text/xsl" href="page.xsl"?>';
  throw new ResultDocError('RDIN0001', `No file in ${displayName(site)} names a stylesheet, as ${instruction} would`);
}
