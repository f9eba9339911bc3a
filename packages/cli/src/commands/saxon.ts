import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { standardInput } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';
import { displayName, toPath } from '@resultdoc/disk';
import type { DescribedInput, Input } from '@resultdoc/runtime';
import { associatedStylesheet } from '@resultdoc/runtime';
import { toRecord } from '../assignments.js';
import type { SaxonCall } from '../saxon-flags.js';
import transformCommand from './transform.js';

const isFolder = (location: string | undefined): boolean =>
  location !== undefined && fs.existsSync(toPath(location)) && fs.statSync(toPath(location)).isDirectory();

/** As in Saxon, a folder stands for the files directly in it, whatever their names. */
function listSources({ source, sourceIsJson }: SaxonCall): Input[] {
  const type = sourceIsJson ? 'json' : undefined;
  if (source === undefined) return [];
  if (source === '-') return [standardInput(type)];
  if (!isFolder(source)) return [{ path: source, type }];
  const files = fs
    .readdirSync(toPath(source))
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => path.join(toPath(source), name));
  const inputs = files.filter((file) => !isFolder(file)).map((file) => ({ path: file, type }) as const);
  if (inputs.length === 0) throw invalidOption(`There is no file in ${source}`);
  return inputs;
}

/** A stylesheet that is embedded in the source is imported, as only an import can name a part of a file. */
function runnable(uri: URL): string {
  if (uri.hash === '') return fileURLToPath(uri);
  const href = uri.href.replaceAll('&', '&amp;');
  return `<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"><xsl:import href="${href}"/></xsl:stylesheet>`;
}

/** For -a. The files of a folder are one run, so they must agree. */
async function stylesheetOfSources(call: SaxonCall): Promise<string> {
  let first: { file: string; stylesheet: string } | undefined;
  for (const source of listSources(call)) {
    const file = toPath((source as DescribedInput).path as string);
    const stylesheet = runnable(await associatedStylesheet(file));
    first ??= { file, stylesheet };
    if (stylesheet !== first.stylesheet)
      throw invalidOption(
        `${displayName(first.file)} and ${displayName(file)} name different stylesheets, so run -a on each by itself`,
      );
  }
  return first?.stylesheet as string;
}

export default async function saxonCommand(call: SaxonCall, signal: AbortSignal): Promise<number> {
  const { exportTo, flags } = call;
  const stylesheet = call.stylesheet ?? (await stylesheetOfSources(call));
  if (exportTo !== undefined || !call.runs) {
    await (await import('./compile.js')).default({
      flags: { ...flags, output: exportTo },
      operands: [stylesheet],
      signal,
    });
    if (!call.runs) return 0;
  }
  const discards = call.output === '/dev/null' || call.output === 'NUL';
  const output = discards || call.output === '/dev/stdout' || call.output === '-' ? undefined : call.output;
  const file =
    output === undefined || isFolder(call.source) || isFolder(output) || /[\\/]$/.test(output)
      ? undefined
      : toPath(output);
  if (flags.queue !== undefined && file) throw invalidOption('On a queue, -o: must be a folder');
  // With its slash, a folder whose name ends in .zip is still a folder.
  const folder = output && (file ? path.dirname(file) : toPath(output)) + path.sep;
  return transformCommand(
    { flags: { ...flags, output: folder, ...(discards && { principal: 'discard' }) }, operands: [stylesheet], signal },
    {
      inputs: listSources(call),
      baseUri: file === undefined ? undefined : pathToFileURL(file),
      options: {
        principalSerialization: toRecord(call.principalSerialization),
        keepIgnorableSpace: call.stripsNothing,
        javaFileNames: flags['java-defaults'] === true && isFolder(call.source),
      },
    },
  );
}
