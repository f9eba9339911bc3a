// The packages that only some runs need. Each loads on first use. A bundler takes peers-bundled.ts instead.
import { createRequire } from 'node:module';

export const requireIconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

export const requireXmldom = (): typeof import('@xmldom/xmldom') => createRequire(import.meta.url)('@xmldom/xmldom');

/** Undefined if it is not installed, as it serves only to suggest names. */
export function requireLevenshtein(): typeof import('fastest-levenshtein') | undefined {
  try {
    return createRequire(import.meta.url)('fastest-levenshtein');
  } catch {
    return undefined;
  }
}
