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

/** Any use of JavaScript but a call of one of our hooks, and any way to run code that the SEF does not show. */
const UNSEEN_CODE = [
  /interactiveXSLT\}(?!call"|contains"|window"\},\{"N":"str","val":"resultdoc(?!Transform)[A-Z])/,
  /"N":"evaluate"|"name":"(?:function-lookup|transform)"/,
];

const keepsNodes = new WeakMap<Compiled, boolean>();

/** Whether a stylesheet could hand a node to JavaScript that keeps it beyond the transformation. */
export function mayKeepNodes(compiled: Compiled): boolean {
  const known = keepsNodes.get(compiled) ?? UNSEEN_CODE.some((sign) => sign.test(compiled.sef));
  keepsNodes.set(compiled, known);
  return known;
}
