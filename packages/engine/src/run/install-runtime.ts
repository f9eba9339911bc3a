// Puts the run-time functions of the rules on globalThis, which is where SaxonJS looks for a JavaScript function.
import { RULES } from '../rules.js';
import { RUNTIME_PREFIX, type RuntimeFunctions } from '../runtime-names.js';

/** Says whose functions are in place. A program may have two copies of resultdoc, which then take turns. */
const OWNER = Symbol.for('resultdoc.hooks');

/** The functions that have been loaded on demand, by the name of their rule. */
const loaded = new Map<string, RuntimeFunctions>();

/** Puts the functions in place again, if another copy of resultdoc has had its turn since. */
export function reclaimRuntime(): void {
  if (Reflect.get(globalThis, OWNER) === loaded) return;
  Object.defineProperty(globalThis, OWNER, { value: loaded, configurable: true });
  for (const functions of [...RULES.map(({ runtime = {} }) => runtime), ...loaded.values()])
    for (const [name, value] of Object.entries(functions))
      Object.defineProperty(globalThis, RUNTIME_PREFIX + name, { value, configurable: true });
}

/** `called` has the names of the run-time functions that a stylesheet calls. */
export async function installRuntime(called: readonly string[]): Promise<void> {
  // What fn:transform, xsl:evaluate or function-lookup() will call is not known yet, and nothing can load while they run.
  const mayCallAny = ['Transform', 'Evaluate', 'CorrectedFunction'].some((name) => called.includes(name));
  for (const { name, lazyRuntime } of RULES) {
    if (!lazyRuntime || loaded.has(name)) continue;
    if (!mayCallAny && !lazyRuntime.names.some((each) => called.includes(each))) continue;
    loaded.set(name, (await lazyRuntime.load(RULES)).runtime);
    Reflect.deleteProperty(globalThis, OWNER);
  }
  reclaimRuntime();
}
