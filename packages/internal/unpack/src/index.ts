// For resultdoc's own packages, which are released together. Not public API.
export { isPlainOrGzip, peek, peekForTar } from './detect.js';
export type { Member } from './members.js';
export { Meter, PIECE_BYTES } from './meter.js';
export { membersOfTar } from './tar.js';
export { unpacked } from './unpacked.js';
export { type Archive, openArchive } from './zip.js';
