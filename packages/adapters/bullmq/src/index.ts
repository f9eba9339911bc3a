export { type AttachOptions, attach } from './attach.js';
export type { Permissions } from './permissions.js';
export { type SubmitOptions, submit } from './submit.js';
export { type RunningWorker, startWorker, type WorkerOptions } from './worker.js';
