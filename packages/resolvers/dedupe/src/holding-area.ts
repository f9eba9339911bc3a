import fs from 'node:fs';
import os from 'node:os';
import { deserialize, serialize } from 'node:v8';
import type { BranchResult, Content, Form, ResultRequest } from '@resultdoc/core';
import { CompactMap, createContent, partialPath } from '@resultdoc/core/internal';

/** How much is held in memory before the rest goes to a temporary file. */
const MEMORY_BYTES = 16 << 20;

type Stored = Omit<BranchResult, 'uri' | 'baseUri' | 'content' | 'onLost'> & {
  uri: string;
  baseUri: string | undefined;
  bytes?: Uint8Array;
  /** Absent when it is `bytes` as UTF-8. */
  text?: string;
};

/** The latest document of each URI, until the run ends. Trees and raw values cannot leave memory. */
export class HoldingArea {
  readonly #spools: boolean;
  readonly #numbers = new CompactMap();
  /** In order of first arrival: a document, or the offset of one in the file. */
  readonly #held: Array<BranchResult | number> = [];
  #bytes = 0;
  #file: number | undefined;
  #fileSize = 0;

  constructor(forms: readonly Form[]) {
    this.#spools = forms.every((form) => form === 'serialized');
  }

  /** Holds a document, and gives the one that it displaces. */
  hold(request: ResultRequest, content: Content): BranchResult | undefined {
    const known = this.#numbers.get(request.uri.href);
    const number = known === undefined ? this.#held.length : Number(known);
    const displaced = this.#held[number];
    if (this.#spools) this.#bytes += 2048 + content.as('serialized').bytes.length;
    this.#held[number] = this.#bytes > MEMORY_BYTES ? this.#spool(request, content) : { ...request, content };
    if (known === undefined) this.#numbers.set(request.uri.href, String(number));
    return displaced === undefined ? undefined : this.#load(displaced);
  }

  *documents(): Generator<BranchResult> {
    for (const held of this.#held) yield this.#load(held);
  }

  dispose(): void {
    if (this.#file !== undefined) fs.closeSync(this.#file);
    this.#held.length = 0;
  }

  #spool({ uri, baseUri, href, properties, principal, source, record }: ResultRequest, content: Content): number {
    if (this.#file === undefined) {
      const name = partialPath(os.tmpdir());
      this.#file = fs.openSync(name, 'ax+', 0o600);
      // With no name, the file goes when the process does, however that ends.
      fs.unlinkSync(name);
    }
    const { text, bytes } = content.as('serialized');
    const plain = /^utf-8$/i.test(properties.encoding) && !properties.byteOrderMark;
    const places = { uri: uri.href, baseUri: baseUri?.href, href, source, record };
    const data = serialize({
      ...places,
      properties,
      principal,
      bytes,
      text: plain ? undefined : text,
    } satisfies Stored);
    const length = Buffer.alloc(4);
    length.writeUInt32LE(data.length);
    fs.writeFileSync(this.#file, Buffer.concat([length, data]));
    const offset = this.#fileSize;
    this.#fileSize += 4 + data.length;
    return offset;
  }

  #load(held: BranchResult | number): BranchResult {
    if (typeof held !== 'number') return held;
    const read = (offset: number, length: number): Buffer => {
      const buffer = Buffer.allocUnsafe(length);
      fs.readSync(this.#file as number, buffer, 0, length, offset);
      return buffer;
    };
    const { uri, baseUri, text, bytes, ...rest } = deserialize(read(held + 4, read(held, 4).readUInt32LE())) as Stored;
    return {
      ...rest,
      uri: new URL(uri),
      baseUri: baseUri === undefined ? undefined : new URL(baseUri),
      content: createContent({ text: () => text ?? new TextDecoder().decode(bytes), bytes: bytes && (() => bytes) }),
    };
  }
}
