import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { asFolder, invalidOption } from '@resultdoc/core';
import { domText, folderOf, relativePath } from '@resultdoc/core/internal';
import { displayName, isRemote, toPath, withoutCompression } from '@resultdoc/disk';
import { fileChunks, isInZip, resolveLimits, storedAt, toUri, unreadable, wholeBytes } from '@resultdoc/xml';
import { type Input, type Inputs, isXmlText } from '../options/inputs.js';
import type { ReadOptions } from '../options/options.js';
import { findFiles } from './find-files.js';
import type { Input as Resolved, Inputs as ResolvedInputs } from './input.js';
import { stemOf } from './open-input.js';
import { type PlainInput, plainInput } from './plain-input.js';

function named(name: string, type: PlainInput['type']): Pick<Resolved, 'name' | 'stem' | 'json'> {
  return { name, stem: stemOf(name), json: type ? type === 'json' : /\.json$/i.test(withoutCompression(name)) };
}

function fromFile(
  file: string,
  { name = displayName(file), uri = pathToFileURL(file), type }: PlainInput = {},
): Resolved {
  try {
    const stats = fs.statSync(file);
    if (stats.isFile() && uri.href === pathToFileURL(file).href) return { ...named(name, type), uri, size: stats.size };
    // A pipe, or a file that goes by another URI.
    return {
      ...named(name, type),
      uri,
      stream: { [Symbol.asyncIterator]: () => fileChunks(pathToFileURL(file)) },
    };
  } catch (error) {
    return { ...named(name, type), error: unreadable(name, error) };
  }
}

function fromZip(
  uri: URL,
  limits: ReadOptions['limits'],
  { name = displayName(uri), type }: PlainInput = {},
): Resolved {
  const stream = {
    async *[Symbol.asyncIterator]() {
      yield wholeBytes(uri, name, resolveLimits(limits));
    },
  };
  return { ...named(name, type), uri, stream, storedIn: storedAt(uri) };
}

/** The names of a path but the last. None leads upwards, whatever a glob or the key of an object has in it. */
const foldersIn = (names: string[]): string[] => names.slice(0, -1).filter((name) => !/^\.{0,2}$/.test(name));

function foldersOf({ uri, foundIn }: PlainInput): string[] {
  const below = uri && foundIn && relativePath(uri, asFolder(foundIn));
  return foldersIn(below?.split('/') ?? []);
}

function isByteStream(inputs: object): boolean {
  return (inputs as { readableObjectMode?: boolean }).readableObjectMode === false || 'getReader' in inputs;
}

/** Each gets a name that no other has. */
async function* resolveAll(
  all: Iterable<Input> | AsyncIterable<Input>,
  resolveOne: (input: Input) => Resolved[],
): AsyncGenerator<Resolved> {
  const names = new Map<string, number>();
  for await (const input of all) {
    for (const resolved of resolveOne(input)) {
      const times = (names.get(resolved.name) ?? 0) + 1;
      names.set(resolved.name, times);
      yield times === 1 ? resolved : { ...resolved, name: `${resolved.name} (${times})` };
    }
  }
}

/** Finds out what each input is. Files are listed now, and read later. */
export async function resolveInputs(
  inputs: Inputs,
  outputBases: ReadonlyArray<URL | undefined>,
  limits: ReadOptions['limits'],
): Promise<ResolvedInputs> {
  const outputs = outputBases.flatMap((base) => (base?.pathname.startsWith('/') ? folderOf(base) : []));
  const outputFolders = outputs
    .filter((output) => output.startsWith('file:'))
    .map((output) => path.resolve(toPath(output)));
  const isOwnResult = ({ uri, foundIn }: PlainInput): boolean =>
    foundIn !== undefined && outputs.some((output) => uri?.href.startsWith(output) && !foundIn.href.startsWith(output));
  const files = new Set<string>();
  let count = 0;

  function resolveOne(input: Input): Resolved[] {
    count++;
    if (typeof input === 'string' && input.trim() === '')
      throw invalidOption('An input is an empty string. To pass text that may be anything, write { text }');
    if (input instanceof URL || (typeof input === 'string' && !isXmlText(input))) {
      if (isInZip(input)) return [fromZip(toUri(input), limits)];
      try {
        if (isRemote(input)) throw new Error('only local files are read. Pass it as a stream');
        // A file that two patterns match is one input.
        const { files: all, folder } = findFiles(input, outputFolders);
        const found = all.filter((file) => !files.has(file));
        for (const file of found) files.add(file);
        return found.map((file) => ({
          folders: foldersIn(path.relative(folder, file).split(path.sep)),
          ...fromFile(file),
        }));
      } catch (error) {
        return [{ ...named(String(input), 'xml'), error: unreadable(String(input), error) }];
      }
    }
    const described = plainInput(input);
    const { path: location, text, bytes, stream, node, uri, type } = described;
    if (location && isInZip(location)) return [fromZip(toUri(location), limits, described)];
    if (location)
      return [
        {
          folders: foldersOf({ ...described, uri: uri ?? pathToFileURL(toPath(location)) }),
          ...fromFile(toPath(location), described),
        },
      ];
    if (isOwnResult(described)) return [];
    // An S3 object that is named twice counts as one input, as a file does.
    if (uri?.protocol === 's3:' && described.name?.startsWith('s3:')) {
      if (files.has(described.name)) return [];
      files.add(described.name);
    }
    const data = text ?? bytes ?? (node && domText(node));
    if (data === undefined && !stream) throw invalidOption('An input needs one of path, text, bytes, stream and node');
    const name = described.name ?? (uri ? displayName(uri) : `input-${count}`);
    return [{ uri, data, stream, size: data?.length, folders: foldersOf(described), ...named(name, type) }];
  }

  const isSeries =
    typeof inputs === 'object' && inputs !== null && !(inputs instanceof Uint8Array) && !isByteStream(inputs);
  if (isSeries && Symbol.asyncIterator in inputs) return resolveAll(inputs, resolveOne);
  const resolved: Resolved[] = [];
  for await (const input of resolveAll(isSeries && Symbol.iterator in inputs ? inputs : [inputs as Input], resolveOne))
    resolved.push(input);
  return resolved;
}
