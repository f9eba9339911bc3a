// What SaxonJS does slowly. None of these changes a result.
export { batchDriver } from './batch-driver/rule.js';
export { computedIndex } from './computed-index.js';
export { descendantIndex } from './descendant-index.js';
export { numberTables } from './number-tables/rule.js';
export { subtrees } from './subtrees/rule.js';
export { textTemplates } from './text-templates.js';
