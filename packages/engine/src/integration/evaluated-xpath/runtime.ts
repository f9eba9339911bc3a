import { insideEngine } from '../../errors/inside-engine.js';
import { Memo } from '../../memo.js';
import type { Rule } from '../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import type { Surroundings } from './rewriting.js';
import { rewrittenXPath } from './rewriting.js';

const expressions = new Memo<string>();

/** `surroundings` is JSON. `prefixes` has more of them, as prefix=URI with spaces between. */
function evaluate(xpath: string, surroundings: string, prefixes: string, rules: readonly Rule[]): string {
  return expressions.get([xpath, surroundings, prefixes].join('\0'), () => {
    const given: Surroundings = JSON.parse(surroundings);
    const more = [...prefixes.matchAll(/([^\s=]*)=(\S*)/g)].map(([, prefix, uri]) => [prefix, uri]);
    return rewrittenXPath(xpath, { ...given, namespaces: { ...given.namespaces, ...Object.fromEntries(more) } }, rules);
  });
}

export const runtimeFor = (rules: readonly Rule[]): RuntimeFunctions => ({
  Evaluate: (xpath: string, surroundings: string, prefixes: string) =>
    insideEngine(() => evaluate(xpath, surroundings, prefixes, rules)),
});
