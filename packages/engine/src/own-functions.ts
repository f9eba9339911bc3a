import type { Compiled } from './compiled.js';

const GLOBAL_CALL = /interactiveXSLT\}window"\},\{"N":"str","val":"([^".]+)/g;

const found = new WeakMap<Compiled, string[]>();

/** The names that a stylesheet calls as js:name(), other than our hooks. */
export function calledGlobals(compiled: Compiled): string[] {
  let names = found.get(compiled);
  if (!names) {
    const all = new Set(Array.from(compiled.sef.matchAll(GLOBAL_CALL), ([, name = '']) => name));
    names = [...all].filter((name) => !/^resultdoc[A-Z]/.test(name));
    found.set(compiled, names);
  }
  return names;
}

/** Whether a stylesheet calls a function that the program has put on `globalThis`, where no other thread has it. */
export function callsOwnFunctions(compiled: Compiled): boolean {
  return calledGlobals(compiled).some((name) => Object.prototype.propertyIsEnumerable.call(globalThis, name));
}
