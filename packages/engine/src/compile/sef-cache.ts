// The compiler's work is cached by what the compiler is given, and not by where that is. So it serves a project that has
// moved, and any later release of resultdoc that writes the same copies.
import { isMainThread } from 'node:worker_threads';
import type { CacheFolder } from '../cache-folder.js';
import type { MovedBases } from '../compiled.js';
import { ENGINE_VERSION } from '../saxon.js';

interface Entry {
  sef: string;
  bases: string[];
}

export interface SefRequest {
  /** The digest of the copies, without the folders that their originals are in. */
  digest: string;
  /** Each base URI that the modules have, in the order of their text. */
  bases: string[];
  /** Whether the rules see each use of a base URI, and so can make it follow a move. */
  canMove: boolean;
}

export interface FoundSef {
  sef: string;
  movedBases: MovedBases | undefined;
  wasCached: boolean;
}

/** Undefined if a URI would have two meanings, as it has when a project is moved into one of its own folders. */
function findMoves(before: string[], now: string[]): Map<string, string> | undefined {
  const moves = new Map(before.map((base, index) => [base, now[index] as string]));
  const isClear = now.every(
    (base, index) => moves.get(before[index] as string) === base && (moves.get(base) ?? base) === base,
  );
  return isClear ? new Map([...moves].filter(([from, to]) => from !== to)) : undefined;
}

export class SefCache {
  readonly #folder: CacheFolder;
  readonly #bases: string[];
  readonly #key: string;

  constructor(folder: CacheFolder, { digest, bases, canMove }: SefRequest) {
    this.#folder = folder;
    this.#bases = bases;
    this.#key = JSON.stringify(['sef', ENGINE_VERSION, digest, canMove ? bases.length : bases]);
  }

  get(): FoundSef | undefined {
    const data = this.#folder.get(this.#key);
    const entry: Entry | undefined = data && JSON.parse(data.toString());
    const moves = entry && findMoves(entry.bases, this.#bases);
    return (
      moves && { sef: entry.sef, movedBases: moves.size > 0 ? Object.fromEntries(moves) : undefined, wasCached: true }
    );
  }

  /** Of the runs that need the same SEF, one compiles it, and the others wait for that. */
  async make(compile: () => Promise<string>, signal: AbortSignal | undefined, onWait: () => void): Promise<FoundSef> {
    // A main thread may be blocked by the fn:transform that another thread compiles for, so that one must not wait for it.
    const endTurn = await this.#folder.lock(`${this.#key} ${isMainThread}`, signal, onWait);
    try {
      const found = this.get();
      if (found) return found;
      const sef = await compile();
      this.#folder.set(this.#key, JSON.stringify({ sef, bases: this.#bases } satisfies Entry));
      return { sef, movedBases: undefined, wasCached: false };
    } finally {
      endTurn();
    }
  }
}
