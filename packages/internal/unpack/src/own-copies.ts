// These libraries keep state in their modules, so we load copies of our own. A bundler takes own-copies-bundled.ts instead.
// That is beyond their public interface, so their versions are pinned. No other library will do on Node 20: fzstd checks
// no checksum, @napi-rs/lzma and node-liblzma need Node 22, and zstd-napi and lzma-native must be built natively.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

/**
 * A copy for one input. Each copy decodes one stream at a time, so with a shared one, an input that stalls would hold
 * up all others in the process.
 */
export function requireXz(): typeof import('xz-decompress') {
  const require = createRequire(import.meta.url);
  delete require.cache[require.resolve('xz-decompress')];
  return require('xz-decompress');
}

/** A copy that the user's program has not started already. See zstd.ts. */
export function importZstd(): Promise<typeof import('zstddec/stream')> {
  // A tool that traces a server's files follows require.resolve, and not import.meta.resolve.
  const file = createRequire(import.meta.url).resolve('zstddec/stream');
  return import(`${pathToFileURL(file)}?resultdoc`);
}
