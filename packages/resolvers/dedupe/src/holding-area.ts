import { deserialize, serialize } from 'node:v8';
import { CompactMap } from '@resultdoc/compact-map';
import {
  type BranchResult,
  type Content,
  createDocument,
  dataOf,
  type Form,
  type ResultDocument,
} from '@resultdoc/core';
import { Spool } from '@resultdoc/disk';

/** How much is held in memory before the rest goes to a temporary file. */
const MEMORY_BYTES = 16 << 20;

type Held = Omit<BranchResult, 'content' | 'onLost'> & { uri: URL; document: Content };

type Stored = Omit<Held, 'uri' | 'baseUri' | 'document'> & {
  uri: string;
  baseUri: string | undefined;
  text: string | undefined;
  /** Absent when they are the text as UTF-8. */
  bytes: Uint8Array | undefined;
};

/** The latest document of each URI, until the run ends. Trees and raw values cannot leave memory. */
export class HoldingArea {
  readonly #spools: boolean;
  readonly #numbers = new CompactMap();
  /** In order of first arrival: a document, or the offset of one in the file. */
  readonly #held: Array<Held | number> = [];
  #bytes = 0;
  readonly #file = new Spool();

  constructor(forms: readonly Form[]) {
    this.#spools = forms.every((form) => form === 'serialized');
  }

  /** Holds a document, and gives the one that it displaces. */
  hold(result: Held): Held | undefined {
    const known = this.#numbers.get(result.uri.href);
    const number = known === undefined ? this.#held.length : Number(known);
    const displaced = this.#held[number];
    if (this.#spools) this.#bytes += 2048 + Buffer.byteLength(dataOf(result.document as ResultDocument));
    this.#held[number] = this.#bytes > MEMORY_BYTES ? this.#spool(result) : result;
    if (known === undefined) this.#numbers.set(result.uri.href, String(number));
    return displaced === undefined ? undefined : this.#load(displaced);
  }

  *results(): Generator<Held> {
    for (const held of this.#held) yield this.#load(held);
  }

  dispose(): void {
    this.#file.close();
    this.#held.length = 0;
  }

  #spool({ uri, baseUri, href, properties, principal, source, record, document }: Held): number {
    const stored = dataOf(document as ResultDocument);
    const places = { uri: uri.href, baseUri: baseUri?.href, href, source, record };
    const data = serialize({
      ...places,
      properties,
      principal,
      text: properties.method === 'binary' ? undefined : (document as ResultDocument).text,
      bytes: typeof stored === 'string' ? undefined : stored,
    } satisfies Stored);
    const length = Buffer.alloc(4);
    length.writeUInt32LE(data.length);
    return this.#file.append(Buffer.concat([length, data]));
  }

  #load(held: Held | number): Held {
    if (typeof held !== 'number') return held;
    const data = this.#file.read(held + 4, this.#file.read(held, 4).readUInt32LE());
    const { uri, baseUri, text, bytes, ...rest } = deserialize(data) as Stored;
    return {
      ...rest,
      uri: new URL(uri),
      baseUri: baseUri === undefined ? undefined : new URL(baseUri),
      document: createDocument({ text, bytes: bytes ?? Buffer.from(text as string) }),
    };
  }
}
