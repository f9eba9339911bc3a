import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { readOptions, standardInput } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';
import { toPath } from '@resultdoc/disk';
import type { Input } from '@resultdoc/runtime';
import { stylesheetOfFile } from '@resultdoc/runtime';
import { toRecord } from '../assignments.js';
import type { SaxonCall } from '../saxon/parse.js';
import { loadSettings } from '../settings.js';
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

/** For -a on one file. */
async function stylesheetOfSource({ source = '', flags }: SaxonCall): Promise<string> {
  const uri = await stylesheetOfFile(toPath(source), readOptions(await loadSettings(flags)));
  return uri.hash ? uri.href : fileURLToPath(uri);
}

export default async function saxonCommand(call: SaxonCall, signal: AbortSignal): Promise<number> {
  const { exportTo } = call;
  const isOfPages = call.stylesheet === undefined && isFolder(call.source);
  if (isOfPages && (exportTo !== undefined || !call.runs || call.flags.queue !== undefined))
    throw invalidOption(
      'With -a, the files of a folder may name several stylesheets, so it cannot go with -export, -nogo or --queue',
    );
  // Such a folder often has other files beside its pages, which Saxon reports and goes on past.
  const flags = isOfPages ? { 'keep-going': true, ...call.flags } : call.flags;
  const stylesheet = call.stylesheet ?? (isOfPages ? '' : await stylesheetOfSource(call));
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
      isOfPages,
      baseUri: file === undefined ? undefined : pathToFileURL(file),
      options: {
        principalSerialization: toRecord(call.principalSerialization),
        keepIgnorableSpace: call.stripsNothing,
        javaFileNames: flags['java-defaults'] === true && isFolder(call.source),
      },
    },
  );
}
