// The packages that only some calls need. A bundler takes lazy-bundled.ts instead.
import { createRequire } from 'node:module';

export const requireGlob = (): typeof import('tinyglobby') => createRequire(import.meta.url)('tinyglobby');
