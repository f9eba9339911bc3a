import type { BuildReport } from '@resultdoc/builds';
import type { Progress, RunReport } from '@resultdoc/core';

export type Report = RunReport & Partial<BuildReport>;

const BAR_WIDTH = 24;

/** Faster to start than Intl, which would load its locale data. */
const grouped = (count: number): string => String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** How much of the run is done, if that can be told. */
function shareOf({ counts, bytes, totalBytes, totalInputs = 0 }: Progress): number | undefined {
  if (totalBytes) return Math.min(1, bytes / totalBytes);
  return totalInputs > 1 ? counts.inputs / totalInputs : undefined;
}

export function progressLine(progress: Progress, seconds: number): string {
  const { counts, bytes, totalInputs } = progress;
  const share = shareOf(progress);
  const filled = Math.round((share ?? 0) * BAR_WIDTH);
  const bar =
    share === undefined
      ? `${(bytes / 1e6).toFixed(1)} MB read`
      : `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${Math.floor(share * 100)}%`;
  const parts = [
    totalInputs && totalInputs > 1 && `${grouped(counts.inputs)}/${counted(totalInputs, 'input')}`,
    counted(counts.written + counts.unchanged + counts.skipped, 'document'),
    counts.errors > 0 && counted(counts.errors, 'error'),
    share && share > 0.02 && `${Math.ceil((seconds * (1 - share)) / share)} s left`,
  ];
  return `${bar}  ${parts.filter(Boolean).join(', ')}`;
}

export function summaryLine(report: Report, seconds: number, dryRun: boolean): string {
  const { counts, inputs, ran, pruned = [] } = report;
  const untouched = inputs.filter(({ status }) => status === 'skipped').length;
  // Only a limit leaves inputs unread in a run that succeeds.
  const isLimited = report.ok && untouched > 0;
  const fates = [
    `${counted(counts.written, 'document')} ${dryRun ? 'would be written' : 'written'}`,
    ...(['unchanged', 'skipped', 'failed'] as const).map(
      (status) => counts[status] > 0 && `${grouped(counts[status])} ${status}`,
    ),
    pruned.length > 0 && `${grouped(pruned.length)} ${dryRun ? 'would be pruned' : 'pruned'}`,
  ];
  const isPartial = ran !== undefined && ran.length < inputs.length && untouched === 0 && counts.errors === 0;
  const share = isPartial ? `, of which ${ran.length === 0 ? 'none' : grouped(ran.length)} ran` : '';
  const sources = [
    counts.records > 0 && counted(counts.records, 'record'),
    inputs.length > 0 && counted(inputs.length - (isLimited ? untouched : 0), 'input') + share,
  ].filter(Boolean);
  const faults = [
    counts.errors > 0 && counted(counts.errors, 'error'),
    isLimited ? 'stopped at the limit' : untouched > 0 && `${counted(untouched, 'input')} not finished`,
  ].filter(Boolean);
  const from = sources.length > 0 ? ` from ${sources.join(' in ')}` : '';
  return `${fates.filter(Boolean).join(', ')}${from} (${seconds.toFixed(1)} s)${faults.length > 0 ? `; ${faults.join(', ')}` : ''}`;
}
