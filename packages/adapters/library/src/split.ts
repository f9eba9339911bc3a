import type { RunReport } from '@resultdoc/core';
import {
  collectResults,
  type ReportWithResults,
  refuseUnknownOptions,
  runSplit,
  type SplitOptions,
  type WithoutResolver,
} from '@resultdoc/runtime';

/** Streams each input, and gives each record of it as a document on the report. */
export function split(options: WithoutResolver<SplitOptions>): Promise<ReportWithResults>;
/** Streams each input, and delivers each record of it as a document. The engine is not loaded. */
export function split(options: SplitOptions): Promise<RunReport>;
export async function split(options: SplitOptions | WithoutResolver<SplitOptions>): Promise<RunReport> {
  refuseUnknownOptions(options, 'split');
  if (options.resolver !== undefined) return runSplit(options);
  return collectResults((resolver) => runSplit({ ...options, resolver }));
}
