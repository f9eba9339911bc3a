// Only a stylesheet that reads a part of a zip needs this. A bundler takes require-zip-bundled.ts instead.
import { createRequire } from 'node:module';

export const requireZip = (): typeof import('adm-zip') => createRequire(import.meta.url)('adm-zip');
