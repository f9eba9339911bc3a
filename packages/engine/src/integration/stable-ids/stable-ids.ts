import path from 'node:path';
import { hexDigest } from '@resultdoc/disk';
import type { EngineDocument } from '../../saxon-types.js';
import { plainXml } from '../../serialize/plain-xml.js';
import { childrenOf } from '../../serialize/sequence.js';

export const isOfTemporaryTree = (id: string): boolean => id.startsWith('t');

const short = (text: string): string => BigInt(`0x${hexDigest(text).slice(0, 14)}`).toString(36);

/**
 * The engine's generate-id() starts with a count of the trees that the thread has built. This puts in its
 * place something that depends on the input alone, and that still differs between inputs and between records.
 */
export class StableIds {
  readonly #source: EngineDocument | undefined;
  readonly #position: number;
  readonly #stylesheet: string;
  readonly #tags = new Map<string, string>();
  /** How many trees have been made of each file. A collection or a nested transformation may read one again. */
  readonly #readings = new Map<string, number>();
  #unitTag: string | undefined;
  #temporaries = 0;

  constructor(source: EngineDocument | undefined, position: number, stylesheet: string) {
    this.#source = source;
    this.#position = position;
    this.#stylesheet = stylesheet;
  }

  of(id: string, root: EngineDocument): string {
    const [tree] = /^[a-z]+\d+/.exec(id) ?? [];
    if (!tree) return id;
    let tag = this.#tags.get(tree);
    if (!tag) {
      tag = this.#tagOf(root);
      this.#tags.set(tree, tag);
    }
    return tag + id.slice(tree.length);
  }

  #tagOf(root: EngineDocument): string {
    const uri = root === this.#source ? undefined : root._saxonDocUri;
    if (uri) {
      const earlier = this.#readings.get(uri) ?? 0;
      this.#readings.set(uri, earlier + 1);
      return `e${short(path.posix.relative(this.#stylesheet, uri) + '#'.repeat(earlier))}x`;
    }
    this.#unitTag ??= short(`${this.#position} ${this.#source ? plainXml(childrenOf(this.#source)) : ''}`);
    return root === this.#source ? `d${this.#unitTag}x` : `t${this.#unitTag}t${++this.#temporaries}x`;
  }
}
