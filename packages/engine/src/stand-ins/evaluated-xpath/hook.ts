import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { Memo } from '../../memo.js';
import type { Surroundings } from './rewrite.js';
import { rewrittenXPath } from './rewriting.js';

const expressions = new Memo<string>();

/** `surroundings` is JSON. `prefixes` has more of them, as prefix=URI with spaces between. */
function evaluate(xpath: string, surroundings: string, prefixes: string): string {
  return expressions.get([xpath, surroundings, prefixes].join('\0'), () => {
    const given: Surroundings = JSON.parse(surroundings);
    const more = [...prefixes.matchAll(/([^\s=]*)=(\S*)/g)].map(([, prefix, uri]) => [prefix, uri]);
    return rewrittenXPath(xpath, { ...given, namespaces: { ...given.namespaces, ...Object.fromEntries(more) } });
  });
}

export const hooks = {
  Evaluate: (...args: Parameters<typeof evaluate>) => insideEngine(() => evaluate(...args)),
} satisfies Hooks;
