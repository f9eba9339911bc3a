import { insideEngine } from '../../errors/inside-engine.js';
import { Memo } from '../../memo.js';
import { stringLiteral } from '../../params.js';
import { STATIC_BASE } from '../../rewrite/calls.js';
import type { Rule } from '../../rewrite/rule.js';
import { nameFunction } from '../../run/function-names.js';
import type { Box } from '../../run/items.js';
import { boxed, itemsInEntry } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import type { EngineMap, Item } from '../../saxon-types.js';
import { takesFocus } from '../../stylesheet/focus.js';
import { FN, standard, XS } from '../../stylesheet/names.js';
import type { Surroundings } from './rewriting.js';
import { rewrittenXPath } from './rewriting.js';

const expressions = new Memo<string>();

/** `surroundings` is JSON. `prefixes` has more of them, as prefix=URI with spaces between. */
function rewrite(xpath: string, surroundings: string, prefixes: string, rules: readonly Rule[]): string {
  return expressions.get([xpath, surroundings, prefixes].join('\0'), () => {
    const given: Surroundings = JSON.parse(surroundings);
    const more = [...prefixes.matchAll(/([^\s=]*)=(\S*)/g)].map(([, prefix, uri]) => [prefix, uri]);
    const own: Record<string, string> = Object.fromEntries(more);
    const defaultNamespace = own[''] ?? given.defaultNamespace ?? '';
    return rewrittenXPath(xpath, { ...given, namespaces: { ...given.namespaces, ...own }, defaultNamespace }, rules);
  });
}

/** These need a stylesheet around them. */
const OF_XSLT = standard(
  'key current-grouping-key current-output-uri function-available element-available function-lookup',
);

/** `found` has the engine's own function. One that takes the focus stays, as it has taken that already. */
function correctedFunction(
  name: string,
  arity: number,
  found: Box,
  surroundings: string,
  base: string,
  rules: readonly Rule[],
): Item {
  const reference = `${name}#${arity}`;
  const isStandard = (name.startsWith(FN.slice(0, -1)) || name.startsWith(XS)) && !OF_XSLT.has(name);
  const text = isStandard && !takesFocus(name, arity) ? rewrite(reference, surroundings, '', rules) : reference;
  if (text === reference) return found;
  const [box] = evaluate(
    boxed(text.replaceAll(STATIC_BASE, () => stringLiteral(base))),
    {},
    null,
    JSON.parse(surroundings).namespaces,
  ) as [EngineMap];
  for (const item of itemsInEntry(box)) nameFunction(item, name);
  return box;
}

export const runtimeFor = (rules: readonly Rule[]): RuntimeFunctions => ({
  CorrectedFunction: (name: string, arity: number, found: Box, surroundings: string, base: string) =>
    insideEngine(() => correctedFunction(name, arity, found, surroundings, base, rules)),
  Evaluate: (xpath: string, surroundings: string, prefixes: string) =>
    insideEngine(() => rewrite(xpath, surroundings, prefixes, rules)),
});
