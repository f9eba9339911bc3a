export { Executor } from './executor.js';
export { acceptResult, transformInputs } from './transform-inputs.js';
