import { subscribe } from 'node:diagnostics_channel';
import type { CompileProgress } from '@resultdoc/runtime/jobs';
import { clearStatus, isInteractive, printable, printLine, showStatus } from './terminal.js';

/** A small stylesheet is compiled before there is anything to show. */
const FIRST_STATUS_SECONDS = 2;
const STATUS_MS = 500;

export function compileStatusLine({ stylesheet, stage, isCached }: CompileProgress, seconds: number): string {
  const name = printable(stylesheet.split(/[/\\]/).at(-1) ?? '');
  return `${name}: ${stage}, ${Math.floor(seconds)} s${isCached ? '. This happens once, and is then cached' : ''}`;
}

/**
 * Keeps a line on the terminal up to date while stylesheets are compiled. It is about the one that began first.
 * A wait for another process is told in a log too, as nothing else would explain it.
 */
export function showCompiling(): void {
  const underWay = new Map<string, { progress: CompileProgress; start: number }>();
  let timer: NodeJS.Timeout | undefined;
  subscribe('resultdoc:compile', (message) => {
    const progress = message as CompileProgress;
    if (progress.isWaiting) printLine(`Waiting for another run, which is compiling ${printable(progress.stylesheet)}`);
    if (!isInteractive()) return;
    if (progress.stage === undefined) underWay.delete(progress.stylesheet);
    else underWay.set(progress.stylesheet, { progress, start: performance.now() });
    clearInterval(timer);
    clearStatus();
    const [first] = underWay.values();
    if (!first) return;
    timer = setInterval(() => {
      const seconds = (performance.now() - first.start) / 1000;
      if (seconds >= FIRST_STATUS_SECONDS) showStatus(compileStatusLine(first.progress, seconds));
    }, STATUS_MS).unref();
  });
}
