import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { Subject } from './checks.js';

export const ISOLATED_ADVICE = 'If each record is meant to be seen alone, add `isolated`';

export function needsOtherRecords({ text, module, line }: Subject, modules: readonly string[] = []): ResultDocError {
  const uri = module === undefined ? undefined : modules[module];
  const remedy = uri
    ? 'To give it the whole input, leave out `at`'
    : 'To compare records, use a stylesheet without `at`';
  const reason = `"${text}" needs more of the input than one record and its header. ${remedy}. ${ISOLATED_ADVICE}`;
  return new ResultDocError('RDIN0006', reason, uri ? { module: displayName(new URL(uri)), line } : {});
}
