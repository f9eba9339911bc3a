/**
 * Loads a CommonJS package from inside a bundle. In an ES module, esbuild leaves such a package no way to Node's own
 * modules, unless there is a global `require`.
 */
export function withBuiltins<T>(load: () => T): T {
  if ('require' in globalThis) return load();
  Reflect.set(globalThis, 'require', process.getBuiltinModule);
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, 'require');
  }
}
