// For resultdoc's own packages, which are released together. Not public API.
export { type Chunk, Chunker, type ChunkLimits } from './chunker.js';
export { type Cutting, type CuttingOptions, parseCutting } from './cutting.js';
export { peekAtRecords } from './first-record.js';
export { documentAround, Frame, MARKER, marked, recordDocument } from './frame.js';
export { NameTemplate } from './name-template.js';
export { countsOf, locateRecord, type XmlRecord } from './record.js';
export { RecordStream, type StreamSummary } from './record-stream.js';
export { parseSize } from './sizes.js';
