import { subscribe } from 'node:diagnostics_channel';
import type { CompileProgress } from 'resultdoc/internal/jobs';
import { clearStatus, printable, showStatus } from './terminal.js';

/** A small stylesheet is compiled before there is anything to show. */
const FIRST_STATUS_SECONDS = 2;
const STATUS_MS = 500;

export function compileStatusLine({ stylesheet, stage, isCached }: CompileProgress, seconds: number): string {
  const name = printable(stylesheet.split(/[/\\]/).at(-1) ?? '');
  return `${name}: ${stage}, ${Math.floor(seconds)} s${isCached ? '. This happens once, and is then cached' : ''}`;
}

/** Keeps a line on the terminal up to date while a stylesheet is compiled. */
export function showCompiling(): void {
  let timer: NodeJS.Timeout | undefined;
  subscribe('resultdoc:compile', (message) => {
    const progress = message as CompileProgress;
    const start = performance.now();
    clearInterval(timer);
    clearStatus();
    if (progress.stage === undefined) return;
    timer = setInterval(() => {
      const seconds = (performance.now() - start) / 1000;
      if (seconds >= FIRST_STATUS_SECONDS) showStatus(compileStatusLine(progress, seconds));
    }, STATUS_MS).unref();
  });
}
