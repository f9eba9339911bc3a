import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import type { Surroundings } from './rewrite.js';
import { rewrittenXPath } from './rewriting.js';

const MOST_KNOWN = 1000;
const known = new Map<string, string>();

/** `surroundings` is JSON. `prefixes` has more of them, as prefix=URI with spaces between. */
function evaluate(xpath: string, surroundings: string, prefixes: string): string {
  const key = [xpath, surroundings, prefixes].join('\0');
  if (!known.has(key)) {
    if (known.size >= MOST_KNOWN) known.clear();
    const given: Surroundings = JSON.parse(surroundings);
    const more = [...prefixes.matchAll(/([^\s=]*)=(\S*)/g)].map(([, prefix, uri]) => [prefix, uri]);
    known.set(
      key,
      rewrittenXPath(xpath, { ...given, namespaces: { ...given.namespaces, ...Object.fromEntries(more) } }),
    );
  }
  return known.get(key) as string;
}

export const hooks = {
  Evaluate: (...args: Parameters<typeof evaluate>) => insideEngine(() => evaluate(...args)),
} satisfies Hooks;
