import { compile } from 'resultdoc';
import { optionsIn, readOptions, type Settings } from './settings.js';

/**
 * Starts to compile into the cache what is needed later, so that stylesheets compile side by side. Any fault is left for
 * when the stylesheet has its turn. `signal` must fire when the work is no longer wanted.
 */
export function compileAhead(stylesheets: readonly string[], settings: Settings, signal: AbortSignal): void {
  const options = { ...readOptions(settings), ...optionsIn(settings, 'compiling'), signal };
  for (const stylesheet of stylesheets) compile(stylesheet, options).catch(() => {});
}

/** Gives `work` a signal that fires when it ends, if `signal` has not fired before. */
export async function untilDone<T>(signal: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const done = new AbortController();
  try {
    return await work(AbortSignal.any([signal, done.signal]));
  } finally {
    done.abort();
  }
}
