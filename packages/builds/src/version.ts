import { createRequire } from 'node:module';

export function ownVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)('../package.json').version;
  } catch {
    // In a bundle, the engine's digest stands for it.
    return undefined;
  }
}
