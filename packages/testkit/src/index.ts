export { type DeliverOptions, deliver } from './deliver.js';
export type { Sample } from './samples.js';
export { type Subject, type TestFunction, testResolver } from './suite.js';
export { testWrapper, type Wrap, type WrapperOptions } from './wrapper-suite.js';
