export { acceptResult } from './batch-delivery.js';
export { Executor } from './executor.js';
export { transformInputs } from './transform-inputs.js';
