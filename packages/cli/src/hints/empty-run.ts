import type { Settings } from '@resultdoc/config';

/** The hint for a stylesheet that ran without an error, and gave no document. */
export function emptyRunHint({ principal, at }: Pick<Settings, 'principal' | 'at'>): string {
  const rest = principal === 'discard' ? 'is discarded' : 'is empty';
  const advice = at
    ? 'Each record is transformed inside its ancestors, so paths from the root must name those too'
    : 'Check that the names in its patterns and paths are those of the input, in case and in namespace';
  return `The stylesheet made no result document, and its principal result ${rest}. ${advice}`;
}
