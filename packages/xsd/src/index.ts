export { type SplitXsdOptions, splitXsd } from './split-xsd.js';
export { type ValidateOptions, validatingResolver } from './validating-resolver.js';
