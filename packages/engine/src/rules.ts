// The registry of all rules. docs/architecture.md says why a stylesheet is rewritten, and how to add a rule.
import * as extensions from './extensions/index.js';
import { confinement, RULES_LEFT_OUT } from './integration/confinement.js';
import * as integration from './integration/index.js';
import * as optimizations from './optimizations/index.js';
import { isTurnedOff } from './optimizations/turned-off.js';
import { inOrder } from './rewrite/order.js';
import type { Rule } from './rewrite/rule.js';
import { earlierReleases } from './stored/earlier-releases.js';
import type { Stylesheet } from './stylesheet/model.js';
import * as workarounds from './workarounds/index.js';

const GROUPS = [workarounds, extensions, integration, optimizations, { earlierReleases }];

export const RULES: readonly Rule[] = inOrder(GROUPS.flatMap((group) => Object.values<Rule>(group)));

/** The rules for one stylesheet: without the optimizations that a test has turned off, and with less for that of a site. */
export function rulesFor(stylesheet: Stylesheet, added: Rule | undefined, isOfSite: boolean): Rule[] {
  const isLeftOut = (rule: Rule): boolean =>
    (Object.values<Rule>(optimizations).includes(rule) && isTurnedOff(rule.name, stylesheet)) ||
    (isOfSite && RULES_LEFT_OUT.includes(rule.name));
  return inOrder([...RULES, ...(isOfSite ? [confinement] : []), ...(added ? [added] : [])]).filter(
    (rule) => !isLeftOut(rule),
  );
}
