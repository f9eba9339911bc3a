// For resultdoc's own packages, which are released together. Not public API.
export { type Packing, packingOf, packingOfFile, peek } from './detect.js';
export { isXmlFileName, withoutCompression } from './file-names.js';
export { unpacked } from './unpacked.js';
export { type Archive, openArchive } from './zip.js';
