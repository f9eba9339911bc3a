// For resultdoc's own packages, which are released together. Not public API.
import { once } from '@resultdoc/core/internal';

export type { BaseOf } from './batches.js';
export type * from './build-hooks.js';
export type { Executor } from './executor.js';
export type { Input, Inputs } from './input.js';
export { InputRun, type InputRunOptions } from './input-run.js';
export { stemOf } from './open-input.js';
export { readKeys } from './read-keys.js';
export { RecordNotes } from './record-notes.js';
export { splitInputs } from './split-inputs.js';
export { threadingFor } from './threading.js';

/** Apart from the rest, so that splitting loads nothing of the engine. */
export const transforming: () => Promise<typeof import('./transforming.js')> = once(() => import('./transforming.js'));
