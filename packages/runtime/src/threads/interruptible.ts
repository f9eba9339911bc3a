import vm from 'node:vm';
import { systemCode } from '@resultdoc/disk';

const KEY = Symbol.for('resultdoc.work');
let script: vm.Script | undefined;

export const isTimeout = (error: unknown): boolean => systemCode(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT';

/**
 * Runs synchronous work so that Ctrl-C, or a time limit, can end it. The process would otherwise hear
 * nothing until a long, or endless, transformation had finished.
 */
export function interruptible<T>(work: () => T, timeout: number | undefined): T {
  const breakOnSigint = process.listenerCount('SIGINT') > 0;
  if (!breakOnSigint && timeout === undefined) return work();
  script ??= new vm.Script("globalThis[Symbol.for('resultdoc.work')]()");
  Reflect.set(globalThis, KEY, work);
  try {
    return script.runInThisContext({ breakOnSigint, timeout, displayErrors: false });
  } catch (error) {
    if (systemCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.emit('SIGINT', 'SIGINT');
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, KEY);
  }
}

/** For work that nothing else can stop. While it runs, no listener would be called, so these signals end the process at once. */
export function killable<T>(work: () => T): T {
  const listeners = (['SIGTERM', 'SIGHUP'] as const).map((signal) => ({ signal, all: process.listeners(signal) }));
  for (const { signal } of listeners) process.removeAllListeners(signal);
  try {
    return work();
  } finally {
    for (const { signal, all } of listeners) for (const listener of all) process.on(signal, listener);
  }
}
