// How a run reaches its host: result documents, lookups, messages and dependencies.

export { cells } from './cells.js';
export { clock } from './clock.js';
export { dependencies } from './dependencies/rule.js';
export { documentLookups } from './document-lookups.js';
export { errorLocations } from './error-locations.js';
export { evaluatedXpath } from './evaluated-xpath/rule.js';
export { functionItems } from './function-items.js';
export { movedBaseUris } from './moved-base-uris.js';
export { nestedTransform } from './nested-transform/rule.js';
export { observation } from './observation.js';
export { outputUri } from './output-uri.js';
export { recordChecks } from './record-checks.js';
export { resultDocuments } from './result-documents.js';
export { stableIds } from './stable-ids/rule.js';
export { textLookups } from './text-lookups.js';
export { traceMessages } from './trace-messages.js';
