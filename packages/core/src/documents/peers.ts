// The packages that only some runs need. Each loads on first use. A bundler takes peers-bundled.ts instead.
import { createRequire } from 'node:module';

export const requireIconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

export const requireXmldom = (): typeof import('@xmldom/xmldom') => createRequire(import.meta.url)('@xmldom/xmldom');

export const requireLevenshtein = (): typeof import('fastest-levenshtein') =>
  createRequire(import.meta.url)('fastest-levenshtein');
