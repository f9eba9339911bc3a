// What SaxonJS does slowly. None of these changes a result.
export { batchDriver } from './batch-driver/rule.js';
export { computedPosition } from './computed-position.js';
export { equalityIndex } from './equality-index/rule.js';
export { keptSearch } from './kept-search.js';
export { loopInvariants } from './loop-invariants/rule.js';
export { nearestIsEnough } from './nearest-is-enough.js';
export { nodeSets } from './node-sets.js';
export { numberTables } from './number-tables/rule.js';
export { pathTables } from './path-tables.js';
export { positionRange } from './position-range.js';
export { positionTables } from './position-tables/rule.js';
export { regexCategories } from './regex-categories/rule.js';
export { subtrees } from './subtrees/rule.js';
export { templateResults } from './template-results/rule.js';
export { textTemplates } from './text-templates.js';
export { wideTrees } from './wide-trees.js';
