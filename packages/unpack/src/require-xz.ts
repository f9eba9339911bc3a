import { createRequire } from 'node:module';

/**
 * A copy of the library for one input. Each copy decodes one stream at a time, so with a shared one, an input that
 * stalls would hold up all others in the process. A bundler takes require-xz-bundled.ts instead.
 */
export function requireXz(): typeof import('xz-decompress') {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('xz-decompress')];
  return require('xz-decompress');
}
