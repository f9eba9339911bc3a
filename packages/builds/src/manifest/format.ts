// The manifest of a build. Its file has a line with the format and a digest, and then the manifest as JSON. Its paths
// are absolute, and `home`, which older manifests lack, lets them follow a move. docs/architecture.md lists the stored
// formats. A change that an older manifest cannot follow needs a new number.

import fs from 'node:fs';
import path from 'node:path';
import type { RecordLocation, SerializationProperties } from '@resultdoc/core';
import { contentDigest, tryStat, writeWhole } from '@resultdoc/disk';
import type { InputSummary } from '@resultdoc/runtime';
import type { Dependency } from '@resultdoc/xml';
import { homeOf, Move } from './home.js';

const FORMAT = 'resultdoc-build/1';
const FILE = 'record';

/** `offset` and `length` say where it is in its input's pack. `digest` is that of its bytes, if it has any. */
export type StoredDocument = [
  href: string,
  principal: boolean,
  properties: number,
  offset: number,
  length: number,
  digest: string | null,
];

export interface StoredTask {
  record?: RecordLocation | undefined;
  documents: StoredDocument[];
}

/** What an input gave. Its numbers are indexes into the manifest's lists. */
export interface StoredInput extends InputSummary {
  /** The digest of its content, or null if it came from a stream. */
  content: string | null;
  /** The digest of its URI, its type and its base output URI. */
  setting: string;
  dependencies: number[];
  /** The name and the digest of the file that holds its results. */
  pack: [name: string, digest: string] | null;
  units: StoredTask[];
}

/** A file that the build wrote. `source` is the input that it came from, if it came from one in the latest run. */
export type StoredFile = [path: string, digest: string, source: string | null];

/** For each file, its stamp (size, times and inode number), and the digest that it had with that stamp. */
export type Stamp = [path: string, stamp: string, digest: string];

export interface Manifest {
  /** A digest of each thing that all inputs depend on, by the words that name it. */
  setup: Record<string, string | null>;
  dependencies: Dependency[];
  properties: SerializationProperties[];
  /** By name. The empty name stands for the transformation with no source. */
  inputs: Array<[name: string, input: StoredInput]>;
  files: StoredFile[];
  stamps: Stamp[];
}

const headOf = (body: Buffer): string => `${FORMAT} ${contentDigest(body)}\n`;

/** A manifest that this process has written. Its head tells whether it is still the one in the file. */
export interface KnownManifest {
  head: string;
  record: Manifest;
}

function movedManifest({ setup, dependencies, properties, inputs, files, stamps }: Manifest, move: Move): Manifest {
  const moved: Dependency[] = [];
  const numbers = dependencies.map(([probe, answer]) =>
    move.probes(JSON.parse(probe)).map((each) => moved.push([JSON.stringify(each), answer]) - 1),
  );
  const movedSetup = Object.entries(setup).map(([name, value]) =>
    name === 'the working folder' ? [name, value && move.file(value)] : [move.file(name), value],
  );
  return {
    setup: Object.fromEntries(movedSetup),
    dependencies: moved,
    properties,
    inputs: inputs.map(([name, input]) => [
      move.file(name),
      { ...input, dependencies: input.dependencies.flatMap((at) => numbers[at] ?? []) },
    ]),
    files: files.map(([file, digest, source]) => [move.file(file), digest, source && move.file(source)]),
    stamps: stamps.map(([file, ...rest]) => [move.file(file), ...rest]),
  };
}

export function readManifest(folder: string, known?: KnownManifest): Manifest | 'missing' | 'damaged' {
  try {
    const bytes = fs.readFileSync(path.join(folder, FILE));
    const body = bytes.subarray(bytes.indexOf('\n') + 1);
    const head = bytes.toString('latin1', 0, bytes.length - body.length);
    if (head !== headOf(body)) return 'damaged';
    if (known?.head === head) return known.record;
    const { home, ...record } = JSON.parse(body.toString());
    const move = Move.of(home, folder);
    return move ? movedManifest(record, move) : record;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'missing' : 'damaged';
  }
}

export function writeManifest(folder: string, record: Manifest): KnownManifest {
  const body = Buffer.from(JSON.stringify({ ...record, home: homeOf(folder) }));
  const head = headOf(body);
  writeWhole(path.join(folder, FILE), [Buffer.from(head), body]);
  return { head, record };
}

/** When the manifest was last written, or undefined if there is none. */
export function timeOfManifest(folder: string): number | undefined {
  return tryStat(path.join(folder, FILE))?.mtimeMs;
}
