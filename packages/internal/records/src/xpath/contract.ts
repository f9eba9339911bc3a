// What records and the engine tell each other. These are types alone, so to import them does not load the engine.
export type { Numbers, RecordCounts, RecordNeeds, RecordShape } from '@resultdoc/engine-saxonjs';
