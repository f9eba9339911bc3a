// A pack is a file with the results of one input, as the engine gave them, each as a piece of JSON.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Content, SerializationProperties } from '@resultdoc/core';
import { createContent, type FormMakers } from '@resultdoc/core/internal';
import { createHasher } from '@resultdoc/disk';
import { makersOfPayload, type Payload } from '@resultdoc/xml';
import { cannotKeepManifest } from './folder.js';

const EXTENSION = '.pack';
const FLUSH_BYTES = 1 << 20;

export class PackWriter {
  readonly name = randomUUID() + EXTENSION;
  readonly file: string;
  readonly #digest = createHasher();
  #waiting: Buffer[] = [];
  #size = 0;
  #flushed = 0;

  constructor(folder: string) {
    this.file = path.join(folder, this.name);
  }

  add({ binary, ...forms }: Payload): [offset: number, length: number] {
    const bytes = Buffer.from(JSON.stringify({ ...forms, base64: binary && Buffer.from(binary).toString('base64') }));
    const offset = this.#size;
    this.#waiting.push(bytes);
    this.#size += bytes.length;
    if (this.#size - this.#flushed > FLUSH_BYTES) this.#flush();
    return [offset, bytes.length];
  }

  /** Gives its digest. */
  end(): string {
    this.#flush();
    return this.#digest.end();
  }

  #flush(): void {
    const bytes = Buffer.concat(this.#waiting);
    this.#digest.add(bytes);
    fs.appendFileSync(this.file, bytes);
    this.#waiting = [];
    this.#flushed = this.#size;
  }
}

function readPayload(file: string, offset: number, length: number): Payload {
  let descriptor: number | undefined;
  try {
    descriptor = fs.openSync(file, 'r');
    const bytes = Buffer.alloc(length);
    fs.readSync(descriptor, bytes, 0, length, offset);
    const { base64, ...forms } = JSON.parse(bytes.toString());
    return base64 === undefined ? forms : { binary: Buffer.from(base64, 'base64') };
  } catch (error) {
    throw cannotKeepManifest(path.dirname(file), error);
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/** The makers of a stored result. Most are never asked for anything but their digest, so the pack is read on demand. */
class StoredMakers implements FormMakers {
  readonly properties: SerializationProperties;
  readonly digest: string | undefined;
  readonly #read: () => Payload;
  #loaded: FormMakers | undefined;

  constructor(read: () => Payload, properties: SerializationProperties, digest: string | undefined) {
    this.#read = read;
    this.properties = properties;
    this.digest = digest;
  }

  get text(): FormMakers['text'] {
    return this.#makers.text;
  }

  get bytes(): FormMakers['bytes'] {
    return this.#makers.bytes;
  }

  get node(): FormMakers['node'] {
    return this.#makers.node;
  }

  get value(): FormMakers['value'] {
    return this.#makers.value;
  }

  get xml(): FormMakers['xml'] {
    return this.#makers.xml;
  }

  get #makers(): FormMakers {
    this.#loaded ??= makersOfPayload(this.#read(), this.properties);
    return this.#loaded;
  }
}

export function storedContent(
  file: string,
  [offset, length]: [number, number],
  properties: SerializationProperties,
  digest: string | undefined,
): Content {
  return createContent(new StoredMakers(() => readPayload(file, offset, length), properties, digest));
}

export function removePacksExcept(folder: string, kept: ReadonlySet<string>): void {
  for (const name of fs.readdirSync(folder))
    if (name.endsWith(EXTENSION) && !kept.has(name)) fs.rmSync(path.join(folder, name), { force: true });
}
