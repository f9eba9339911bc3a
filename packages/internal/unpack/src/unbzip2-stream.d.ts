// The two modules of unbzip2-stream that do its work. They are not its public entry, so its version is pinned.
declare module 'unbzip2-stream/lib/bit_iterator.js' {
  export interface Bits {
    (count: number | null): number;
    bytesRead: number;
  }
  export default function bitIterator(next: () => Uint8Array | undefined): Bits;
}

declare module 'unbzip2-stream/lib/bzip2.js' {
  import type { Bits } from 'unbzip2-stream/lib/bit_iterator.js';

  const bzip2: {
    /** Reads the start of a stream, and gives the size of its blocks in units of 100,000. */
    header(bits: (count: number) => number): number;
    /** Reads one block, and gives the checksum of the stream so far, or null at its end. */
    decompress(bits: Bits, put: (byte: number) => void, work: Int32Array, size: number, crc: number): number | null;
  };
  export default bzip2;
}
