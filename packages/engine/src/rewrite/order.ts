import type { Rule } from './rule.js';

/** Puts each rule after those that it names in `after`, and the late ones last. Otherwise it keeps the order that they are given in. */
export function inOrder(rules: readonly Rule[]): Rule[] {
  const byName = new Map(rules.map((rule) => [rule.name, rule]));
  const ordered = new Set<Rule>();
  function add(name: string, waiting: readonly string[]): void {
    const rule = byName.get(name);
    if (!rule) throw new Error(`The rule ${waiting.at(-1)} comes after ${name}, which does not exist`);
    if (waiting.includes(name)) throw new Error(`Rules come after each other: ${[...waiting, name].join(', ')}`);
    if (ordered.has(rule)) return;
    for (const earlier of rule.after ?? []) add(earlier, [...waiting, name]);
    ordered.add(rule);
  }
  for (const { name } of rules.toSorted((a, b) => Number(a.isLate ?? false) - Number(b.isLate ?? false))) add(name, []);
  return [...ordered];
}
