import vm from 'node:vm';
import { systemCode } from '@resultdoc/core/internal';

const KEY = Symbol.for('resultdoc.work');
let script: vm.Script | undefined;

/**
 * Runs synchronous work so that Ctrl-C can end it. A process that listens for SIGINT would otherwise
 * not hear it until a long, or endless, transformation had finished.
 */
export function interruptible<T>(work: () => T): T {
  if (process.listenerCount('SIGINT') === 0) return work();
  script ??= new vm.Script("globalThis[Symbol.for('resultdoc.work')]()");
  Reflect.set(globalThis, KEY, work);
  try {
    return script.runInThisContext({ breakOnSigint: true, displayErrors: false });
  } catch (error) {
    if (systemCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.emit('SIGINT', 'SIGINT');
    throw error;
  } finally {
    Reflect.deleteProperty(globalThis, KEY);
  }
}
