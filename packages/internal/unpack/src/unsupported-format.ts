/** Why data that may well be sound cannot be read. Any other error of a decoder is taken for damage. */
export class UnsupportedFormat extends Error {}

/** `program` is the one that can read it. */
export function unsupported(what: string, program: string): UnsupportedFormat {
  return new UnsupportedFormat(`${what}, which is not supported. Unpack it with "${program} -dc", and pipe that in`);
}
