// For resultdoc's own packages, which are released together. Not public API.
export { type Chunks, checkSize, fileChunks, unreadable, wholeBytes } from './bytes.js';
export { CUT, cutBefore } from './cut-before.js';
export { DomBuilder, type DomFactory, type DomParent } from './dom-builder.js';
export type { Dtd } from './dtd.js';
export * from './events.js';
export { Fault } from './fault.js';
export * from './libxml.js';
export { type Limits, tooLarge } from './limits.js';
export { NC_NAME } from './names.js';
export { isDeclaration } from './namespaces.js';
export type { Parser } from './parser.js';
export * from './payload.js';
export * from './reader.js';
export { decodeAll, onlyLocalFiles, resolveReference, undeclared } from './resources.js';
export type { Probe, Tracker } from './tracker.js';
export * from './tree.js';
export * from './writer.js';
