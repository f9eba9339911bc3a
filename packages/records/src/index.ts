// For resultdoc's own packages, which are released together. Not public API.
export * from './documents.js';
export * from './name-template.js';
export type { Prefixes } from './name-test.js';
export * from './record-path.js';
export type { XmlRecord } from './splitter.js';
export * from './stream.js';
