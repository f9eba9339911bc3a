import type { Compiled } from './compiled.js';

const GLOBAL_CALL = /interactiveXSLT\}window"\},\{"N":"str","val":"([^".]+)/g;

/** Whether a stylesheet calls a function that the program has put on `globalThis`, where no other thread has it. */
export function callsOwnFunctions({ sef }: Compiled): boolean {
  return [...sef.matchAll(GLOBAL_CALL)].some(([, name = '']) =>
    Object.prototype.propertyIsEnumerable.call(globalThis, name),
  );
}
