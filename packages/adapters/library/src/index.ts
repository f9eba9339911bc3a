export * from '@resultdoc/core';
export { chainResolver } from './chain.js';
export type { ReportWithResults } from './collect.js';
export type { ByteStream, DescribedInput, DomNode, Input, Inputs } from './inputs.js';
export type * from './options.js';
export { type ComputedParam, documentParam, type Params, type ParamValue, xpathParam } from './params.js';
export { split } from './split.js';
export type { Stylesheet, StylesheetSource, StylesheetText } from './stylesheet.js';
export { compile, compileToSef, transform } from './transform.js';
