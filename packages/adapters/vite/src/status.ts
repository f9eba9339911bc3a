// Shows on the terminal and on the open pages that a rebuild is under way, and for how long.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import path from 'node:path';
import type { CompileProgress } from '@resultdoc/runtime/jobs';
import type { ViteDevServer } from 'vite';

const EVENT = 'resultdoc:status';
const TICK_MS = 1000;
const TICKS_A_LINE = 5;

export const STATUS_MODULE = '/@resultdoc/status.js';

/** It runs in the browser. */
export const STATUS_CODE = `
const badge = document.createElementNS('http://www.w3.org/1999/xhtml', 'div');
badge.id = 'resultdoc-status';
badge.setAttribute('role', 'status');
badge.style.cssText = 'position:fixed;right:12px;bottom:12px;z-index:100000;padding:6px 12px;border-radius:6px;background:#222;color:#fff;font:14px system-ui,sans-serif';
import.meta.hot.on('${EVENT}', ({ text }) => {
  badge.textContent = text;
  if (!text) return badge.remove();
  document.documentElement.append(badge);
  // An error is sent again if the rebuild still has it.
  document.querySelector('vite-error-overlay')?.close();
});`;

export async function showingStatus<T>(
  { ws, config: { logger } }: ViteDevServer,
  rebuild: () => Promise<T>,
): Promise<T> {
  const start = performance.now();
  let activity = 'running';
  let ticks = 0;
  function onCompile(message: unknown): void {
    const { stylesheet, stage } = message as CompileProgress;
    activity = stage === undefined ? 'running' : `compiling ${path.basename(stylesheet)}`;
  }
  const timer = setInterval(() => {
    const text = `resultdoc is ${activity}, ${Math.round((performance.now() - start) / 1000)} s`;
    ws.send(EVENT, { text });
    if (ticks++ % TICKS_A_LINE === 0) logger.info(text, { timestamp: true });
  }, TICK_MS).unref();
  subscribe('resultdoc:compile', onCompile);
  try {
    return await rebuild();
  } finally {
    clearInterval(timer);
    unsubscribe('resultdoc:compile', onCompile);
    if (ticks > 0) ws.send(EVENT, { text: '' });
  }
}
