import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { invalidOption } from '@resultdoc/core/internal';
import { toPath } from '@resultdoc/disk';
import type { Input } from 'resultdoc';
import { toRecord } from '../assignments.js';
import { standardInput } from '../inputs.js';
import type { SaxonCall } from '../saxon-flags.js';
import transformCommand from './transform.js';

const isFolder = (location: string | undefined): boolean =>
  location !== undefined && fs.existsSync(toPath(location)) && fs.statSync(toPath(location)).isDirectory();

/** As in Saxon, a folder stands for the files directly in it, whatever their names. */
function sourcesOf({ source, sourceIsJson }: SaxonCall): Input[] {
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

export default async function saxonCommand(call: SaxonCall, signal: AbortSignal): Promise<number> {
  const { stylesheet, exportTo, flags } = call;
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
      inputs: sourcesOf(call),
      baseUri: file === undefined ? undefined : pathToFileURL(file),
      principalSerialization: toRecord(call.principalSerialization),
      habits: {
        keepsIgnorableSpace: call.stripsNothing,
        namesAsJava: flags['java-defaults'] === true && isFolder(call.source),
      },
    },
  );
}
