// The packages that only some runs need. Each loads on first use. A bundler takes lazy-bundled.ts instead.
import { createRequire } from 'node:module';

export const requireLevenshtein = (): typeof import('fastest-levenshtein') =>
  createRequire(import.meta.url)('fastest-levenshtein');
export const requireMimeTypes = (): typeof import('mime-types') => createRequire(import.meta.url)('mime-types');
export const requirePicomatch = (): typeof import('picomatch') => createRequire(import.meta.url)('picomatch');

// These two are optional peers, which the runtime brings.
export const requireIconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');
export const requireXmldom = (): typeof import('@xmldom/xmldom') => createRequire(import.meta.url)('@xmldom/xmldom');
