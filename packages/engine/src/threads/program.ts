// What a thread runs.
import { workerData } from 'node:worker_threads';
import type { ThreadData } from './start.js';

const { role, channel } = workerData as ThreadData;
if (role === 'compile') (await import('./compiling.js')).serveCompilations(channel);
else (await import('./transforming.js')).serveTransformations(channel);
