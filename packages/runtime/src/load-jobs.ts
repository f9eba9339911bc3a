import { once } from '@resultdoc/core/internal';

/** Loads the code that needs the engine, which a program that only splits never does. */
export const loadJobs: () => Promise<typeof import('./jobs.js')> = once(() => import('./jobs.js'));
