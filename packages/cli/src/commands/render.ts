import { invalidOption } from '@resultdoc/core';
import { warnOfRepeatedParams } from '../hints/repeats.js';
import { loadConfigOf } from '../settings.js';
import { buildOwnJob } from './build.js';
import type { Invocation } from './invocation.js';

export default async function renderCommand(invocation: Invocation): Promise<number> {
  const { flags, operands } = invocation;
  warnOfRepeatedParams(flags);
  const { output, resolver } = { ...(await loadConfigOf(flags)).config, ...flags };
  if ((output ?? resolver) === undefined)
    throw invalidOption('render needs an output, as in: resultdoc render www -o public');
  return buildOwnJob(invocation, { render: operands[0] as string });
}
