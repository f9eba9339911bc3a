// What lazy.ts does, in a form that a bundler can follow. Node itself never loads this file.
import { withBuiltins } from './with-builtins.js';

export const requireLevenshtein = (): unknown => require('fastest-levenshtein');
export const requireMimeTypes = (): unknown => withBuiltins(() => require('mime-types'));
export const requirePicomatch = (): unknown => require('picomatch');

// The next two are optional peers. Inside `try`, a bundler does not insist that the package is installed.
export function requireIconv(): typeof import('iconv-lite') {
  return withBuiltins(() => {
    try {
      const iconv = require('iconv-lite');
      // This loads its tables, which need Node's modules too.
      iconv.encodingExists('utf8');
      return iconv;
    } catch (cause) {
      throw new Error('iconv-lite is not in this bundle', { cause });
    }
  });
}

export function requireXmldom(): typeof import('@xmldom/xmldom') {
  try {
    return require('@xmldom/xmldom');
  } catch (cause) {
    throw new Error('@xmldom/xmldom is not in this bundle', { cause });
  }
}
