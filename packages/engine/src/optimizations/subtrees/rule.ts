// Many stylesheets copy their input and change a little of it. In such a mode, a subtree that no other rule can match
// need not be copied node by node. The mode gets one more rule, which leaves a placeholder for the serializer to fill.
// Where rules match a few elements of a subtree, the engine is given only those, which we call its holes.
// That is done only where the stylesheet could never see the placeholder. subtrees.ts keeps the placeholders.

import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import type { RuleNames } from '../../compiled.js';
import type { Rule } from '../../rewrite/rule.js';
import { currentHost as host } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName, subtreeProperty } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';
import type { Code } from '../../stylesheet/code.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { type Declaration, declaredMode, defaultModeAt, isRuleOf, modesOf, UNNAMED } from '../../stylesheet/modes.js';
import type { Module } from '../../stylesheet/modules.js';
import { instructionsAt, isXsl, isYes, XSL } from '../../stylesheet/xslt-tree.js';
import { isIdentityRule, isPlainMode, saysShallowCopy } from './identity.js';
import { namesIn } from './patterns.js';
import { temporaryModes } from './temporary-modes.js';
import { isTied } from './tied-rules.js';

const runtime = {
  Subtree: (mode: number, element: EngineNode) => host().results.subtrees?.placeholder(mode, element) ?? '',
} satisfies RuntimeFunctions;

/** Just above the identity template, so that the stylesheet's own rules are tried first. */
const PRIORITY = '-0.4375';
const HAS_PROPERTY = 'Q{http://saxonica.com/ns/interactiveXSLT}contains';

export interface ModeThatCopies {
  mode: string;
  names: RuleNames;
}

/** With these, only the compiler knows which rules there are. */
function hidesRules(element: TreeElement): boolean {
  const own = element.attributes.filter(({ uri }) => uri === (element.uri === XSL ? '' : XSL));
  const isModule = isXsl(element, 'stylesheet', 'transform', 'import', 'include');
  return own.some(({ local }) => local.startsWith('_') || (isModule && local === 'use-when'));
}

function declarationsOf({ root }: Module): Declaration[] {
  const defaultMode = defaultModeAt(root, UNNAMED);
  return root.children.filter(isElement).map((element) => ({ element, root, defaultMode }));
}

/** The built-in rules hand such a parameter down through a subtree, and our rule does not. */
const takesPlainParameter = ({ children }: TreeElement): boolean =>
  children.some((child) => isXsl(child, 'param') && !isYes(attributeOf(child, 'tunnel')));

/** What the other rules of a mode match, if it copies all the rest. */
function namesOfMode(mode: string, declarations: Declaration[], stylesheet: Stylesheet): RuleNames | undefined {
  const declared = declarations
    .map(({ element }) => element)
    .filter((element) => isXsl(element, 'mode') && declaredMode(element) === mode);
  const rules = declarations.filter((each) => isXsl(each.element, 'template') && isRuleOf(each, mode));
  const others = rules.filter((rule) => !isIdentityRule(rule, mode, stylesheet)).map(({ element }) => element);
  const copies = others.length < rules.length || (declared.length > 0 && declared.every(saysShallowCopy));
  if (!copies || !declared.every(isPlainMode)) return undefined;
  const patternOf = (rule: TreeElement): Code => stylesheet.codeOf(rule, 'match') as Code;
  if (others.some((rule) => patternOf(rule).isOpaque)) return undefined;
  const names = namesIn(others.flatMap((rule) => patternOf(rule).trees));
  if (!names || others.some(takesPlainParameter)) return names;
  const tiedRules = others.filter((rule) => isTied(rule, stylesheet));
  return { ...names, tied: namesIn(tiedRules.flatMap((rule) => patternOf(rule).trees))?.matched };
}

export function copyingModes(stylesheet: Stylesheet): ModeThatCopies[] {
  const declarations = stylesheet.modules.flatMap(declarationsOf);
  const mentioned = declarations.flatMap(({ element, defaultMode }) => {
    if (isXsl(element, 'mode')) return declaredMode(element);
    return isXsl(element, 'template') ? modesOf(element, defaultMode).filter((mode) => !mode.startsWith('#')) : [];
  });
  const copying = [...new Set([UNNAMED, ...mentioned])].flatMap((mode) => {
    const names = namesOfMode(mode, declarations, stylesheet);
    return names ? [{ mode, names }] : [];
  });
  if (copying.length === 0 || stylesheet.entries.some(({ element }) => hidesRules(element))) return [];
  const isTemporary = temporaryModes(declarations, stylesheet);
  return copying.filter(({ mode }) => !isTemporary(mode));
}

/**
 * For the principal module. The run-time function knows a mode by its position in the list, and gives nothing if it
 * declines.
 */
export function subtreeRules(root: TreeElement, modes: ModeThatCopies[]): TreeElement[] {
  const xsl = instructionsAt(root);
  const answer = ownName('placeholder');
  return modes.map(({ mode }, index) => {
    const placeholder = (): TreeElement => xsl('comment', { select: `$${answer}[1]` });
    const hole = xsl('apply-templates', { select: '.', mode });
    const withHoles = xsl('copy', {}, xsl('for-each', { select: `tail($${answer})` }, placeholder(), hole));
    return xsl(
      'template',
      { match: `*[${HAS_PROPERTY}(., '${subtreeProperty(index)}')]`, mode, priority: PRIORITY, version: '3.0' },
      xsl('variable', { name: answer, select: `${runtimeName<typeof runtime>('Subtree')}(${index}, .)` }),
      xsl(
        'choose',
        {},
        xsl('when', { test: `$${answer}[2]` }, withHoles),
        xsl('when', { test: `$${answer}` }, placeholder()),
        xsl('otherwise', {}, xsl('next-match', {})),
      ),
    );
  });
}

export const subtrees: Rule = { name: 'subtrees', runtime };
