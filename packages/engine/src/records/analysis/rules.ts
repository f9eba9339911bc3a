// The template rules of each mode, in the order in which they are tried.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { alternativesOf, type Expression } from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import type { Entry, Stylesheet } from '../../stylesheet/model.js';
import { declaredMode, defaultModeAt, modesOf, UNNAMED } from '../../stylesheet/modes.js';
import { precedences } from '../../stylesheet/modules.js';
import { hasAttribute, isConditional, isXsl } from '../../stylesheet/xslt-tree.js';
import { defaultPriority } from './patterns.js';

/** One alternative of the pattern of a template. */
export interface Rule {
  template: TreeElement;
  code: Code;
  pattern: Expression;
  modes: string[];
  precedence: number;
  priority: number;
  /** Whether only the compiler knows if it is there, or what its rank is. */
  isUncertain: boolean;
}

export const defaultModeOf = (entry: Entry | undefined): string =>
  entry ? defaultModeAt(entry.element, defaultModeOf(entry.parent)) : UNNAMED;

/** To be asked with `once`. */
export function collectRules(stylesheet: Stylesheet): Rule[] {
  const precedence = precedences(stylesheet.principal);
  const rules = stylesheet.declarations.flatMap((template) => {
    const code = isXsl(template, 'template') ? stylesheet.codeOf(template, 'match') : undefined;
    if (!code) return [];
    const { module, parent } = stylesheet.entryOf(template);
    const priority = attributeOf(template, 'priority');
    return code.trees.flatMap(alternativesOf).map((pattern) => ({
      template,
      code,
      pattern,
      modes: modesOf(template, defaultModeOf(parent)),
      precedence: precedence.get(module) ?? 0,
      priority: priority === undefined ? defaultPriority(pattern, code) : Number(priority),
      isUncertain: isConditional(template) || (priority === undefined && hasAttribute(template, 'priority')),
    }));
  });
  return rules.reverse().sort((a, b) => b.precedence - a.precedence || b.priority - a.priority);
}

/** Whether the built-in rule of a mode may go on to the children of a node, and whether it may copy them all. */
export function builtInRuleOf({ declarations }: Stylesheet, mode: string): { descends: boolean; copies: boolean } {
  const declared = declarations
    .filter((element) => isXsl(element, 'mode') && declaredMode(element) === mode)
    .flatMap((element) => attributeOf(element, 'on-no-match')?.trim() ?? []);
  return {
    descends: declared.length === 0 || declared.some((action) => !['deep-copy', 'fail'].includes(action)),
    copies: declared.includes('deep-copy'),
  };
}
