// The registry of all rules. docs/architecture.md says why a stylesheet is rewritten, and how to add a rule.
import * as extensions from './extensions/index.js';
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

/** The same, without the optimizations that a test has turned off. */
export const rulesFor = (stylesheet: Stylesheet, added: Rule | undefined): Rule[] =>
  inOrder(added ? [...RULES, added] : RULES).filter(
    (rule) => !(Object.values<Rule>(optimizations).includes(rule) && isTurnedOff(rule.name, stylesheet)),
  );
