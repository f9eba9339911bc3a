const STEPS = 500;
const FEWEST_BYTES = 256;
export const PIECE_BYTES = 1 << 16;

/** Counts how much of an input, as it is stored, the content that has been given so far stands for. */
export class Meter {
  /** The most stored bytes that one piece of content is to stand for, so that the progress of a run is smooth. */
  readonly step: number;
  #bytes = 0;

  /** `totalBytes` is the size of all the inputs of the run, if that is known. */
  constructor(totalBytes = Number.POSITIVE_INFINITY) {
    this.step = Math.min(PIECE_BYTES, Math.max(FEWEST_BYTES, Math.ceil(totalBytes / STEPS)));
  }

  add(bytes: number): void {
    this.#bytes += bytes;
  }

  /** Gives what has been counted since the last call, or a share of it. */
  take(share = 1): number {
    const taken = this.#bytes * share;
    this.#bytes -= taken;
    return taken;
  }
}
