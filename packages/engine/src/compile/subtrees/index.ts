// Many stylesheets copy their input and change a little of it. In such a mode, a subtree that no other rule can match
// need not be copied node by node. The mode gets one more rule, which leaves a placeholder for the serializer to fill.
// That is done only where the stylesheet could never see the placeholder. run/subtrees.ts has the hook.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import type { RuleNames } from '../../compiled.js';
import { hook, ownName, subtreeProperty } from '../../hook-names.js';
import type { Module } from '../modules.js';
import { holdsAny, instruction, isXsl, XSL } from '../xslt-tree.js';
import { isIdentityRule, isPlainMode, saysShallowCopy } from './identity.js';
import { type Declaration, declaredMode, defaultModeAt, isRuleOf, modesOf, UNNAMED } from './modes.js';
import { namesIn } from './patterns.js';
import { temporaryModes } from './temporary-modes.js';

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
  const isConditional = own.some(({ local }) => local.startsWith('_') || (isModule && local === 'use-when'));
  return isConditional || isXsl(element, 'package', 'use-package');
}

function declarationsOf({ root }: Module): Declaration[] {
  const defaultMode = defaultModeAt(root, UNNAMED);
  return root.children.filter(isElement).map((element) => ({ element, root, defaultMode }));
}

/** What the other rules of a mode match, if it copies all the rest. */
function namesOfMode(mode: string, declarations: Declaration[]): RuleNames | undefined {
  const declared = declarations
    .map(({ element }) => element)
    .filter((element) => isXsl(element, 'mode') && declaredMode(element) === mode);
  const rules = declarations.filter((each) => isXsl(each.element, 'template') && isRuleOf(each, mode));
  const others = rules.filter((rule) => !isIdentityRule(rule, mode));
  const copies = others.length < rules.length || (declared.length > 0 && declared.every(saysShallowCopy));
  if (!copies || !declared.every(isPlainMode)) return undefined;
  return namesIn(others.map(({ element }) => attributeOf(element, 'match') ?? ''));
}

export function copyingModes(modules: Module[]): ModeThatCopies[] {
  const declarations = modules.flatMap(declarationsOf);
  const mentioned = declarations.flatMap(({ element, defaultMode }) => {
    if (isXsl(element, 'mode')) return declaredMode(element);
    return isXsl(element, 'template') ? modesOf(element, defaultMode).filter((mode) => !mode.startsWith('#')) : [];
  });
  const copying = [...new Set([UNNAMED, ...mentioned])].flatMap((mode) => {
    const names = namesOfMode(mode, declarations);
    return names ? [{ mode, names }] : [];
  });
  if (copying.length === 0 || modules.some(({ root }) => holdsAny(root, hidesRules))) return [];
  const isTemporary = temporaryModes(declarations);
  return copying.filter(({ mode }) => !isTemporary(mode));
}

/** For the principal module. The hook knows a mode by its place in the list, and gives nothing if it declines. */
export function subtreeRules(root: TreeElement, modes: ModeThatCopies[]): TreeElement[] {
  const xsl = (local: string, attributes: Record<string, string>, ...children: TreeElement[]): TreeElement =>
    instruction(root, local, attributes, children);
  const name = ownName('placeholder');
  return modes.map(({ mode }, index) =>
    xsl(
      'template',
      { match: `*[${HAS_PROPERTY}(., '${subtreeProperty(index)}')]`, mode, priority: PRIORITY, version: '3.0' },
      xsl('variable', { name, select: `string(${hook('Subtree')}(${index}, .))` }),
      xsl(
        'choose',
        {},
        xsl('when', { test: `$${name}` }, xsl('comment', { select: `$${name}` })),
        xsl('otherwise', {}, xsl('next-match', {})),
      ),
    ),
  );
}
