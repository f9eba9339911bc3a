// Stylesheets that run one after another would also compile one after another. This compiles them side by side.
import type { CompileOptions } from '../options/options.js';

export interface PendingStylesheet {
  stylesheet: string | URL;
  options: CompileOptions;
}

/**
 * Compiles stylesheets into the cache for as long as `work` takes. An error is left for when the stylesheet has its turn,
 * and so are the warnings.
 */
export async function whileCompilingAhead<T>(
  pending: readonly PendingStylesheet[],
  work: () => Promise<T>,
): Promise<T> {
  if (pending.length === 0) return work();
  const { compileToStylesheet } = await import('./compile.js');
  const done = new AbortController();
  for (const { stylesheet, options } of pending)
    compileToStylesheet(stylesheet, { ...options, onMessage: undefined, signal: done.signal }).catch(() => {});
  try {
    return await work();
  } finally {
    done.abort();
  }
}
