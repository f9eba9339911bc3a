import type { ResultDocumentResolver } from '@resultdoc/core';

/** Discards every result document. Each is reported as skipped. */
export function nullResolver(): ResultDocumentResolver {
  return {
    baseUri: new URL('null:/results/'),
    resolve: () => ({ write: () => 'skipped' }),
  };
}

export default nullResolver;
