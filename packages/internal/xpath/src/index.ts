// For resultdoc's own packages, which are released together. Not public API.
export { type Edit, Editor, type Replacement, spliced } from './edit.js';
export * from './node-tests.js';
export { ARITHMETIC, COMPARISONS } from './operators.js';
export {
  attempt,
  parseExpression,
  parsePattern,
  parseSequenceType,
  parseTemplate,
  type TemplatePart,
} from './parse.js';
export { type CharacterClass, parseRegex, type RegexNode } from './regex.js';
export * from './tree.js';
export { alternativesOf, childrenOf, holds, stepsOf, unfiltered, ungrouped, visit } from './visit.js';
