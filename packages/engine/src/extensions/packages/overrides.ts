// Applies the children of xsl:override to the packages that are used.
import type { TreeElement } from '@resultdoc/xml';
import { UNNAMED } from '../../stylesheet/modes.js';
import { holdsAny, isXsl } from '../../stylesheet/xslt-tree.js';
import { identifierOf, isOneMode, isRule, modesAt } from './declarations.js';
import type { Component, Instance } from './instance.js';
import { errorAt } from './manifest.js';
import { describe, type Identifier, keyOf } from './selections.js';
import { signatureDifference } from './signatures.js';

/**
 * A twin of a component is the same declaration in another use of its package. By the standard, an override leaves the twins
 * alone. In Saxon it takes their place too.
 */
export interface TwinPolicy {
  overridesTwins: boolean;
  /** Gets each component that has a twin which is left alone. */
  spared: Set<string>;
}

export const effective = (component: Component): Component =>
  component.overriddenBy ? effective(component.overriddenBy) : component;

const firstOf = (component: Component): Component => (component.original ? firstOf(component.original) : component);

const below = ({ used }: Instance): Instance[] => used.flatMap((each) => [each, ...below(each)]);

function noteAlteration(component: Component, how: string, by: Instance): void {
  let what = `${how} ${keyOf(component)}`;
  for (let each = component.owner; each !== by; each = each.parent as Instance) {
    each.alterations.push({ by, what });
    what = `${each.parent?.used.indexOf(each)} ${what}`;
  }
}

function replace(component: Component, replacement: Component, by: Instance): void {
  component.overriddenBy = replacement;
  noteAlteration(component, 'replaces', by);
}

/** An abstract twin could only fail, so it is always replaced. */
function replaceTwins(original: Component, replacement: Component, by: Instance, policy: TwinPolicy): void {
  const { pack } = firstOf(original).owner;
  for (const { own } of below(by).filter((each) => each.pack === pack)) {
    const twin = effective(own.get(keyOf(original)) as Component);
    if (twin === replacement || twin.owner === by) continue;
    if (policy.overridesTwins || twin.isAbstract) replace(twin, replacement, by);
    else policy.spared.add(describe(original));
  }
}

function overridable(identifier: Identifier, element: TreeElement, { pack }: Instance, used: Instance): Component {
  const offer = used.scope.get(keyOf(identifier));
  if (!offer) throw errorAt('XTSE3058', `${used.pack.name} does not have ${describe(identifier)}`, element, pack);
  if (offer.visibility === 'public' || offer.visibility === 'abstract') return offer.component;
  const reason = `In ${used.pack.name}, ${describe(identifier)} is ${offer.visibility}, so it cannot be overridden`;
  throw errorAt('XTSE3060', reason, element, pack);
}

function overrideComponent(
  identifier: Identifier,
  element: TreeElement,
  instance: Instance,
  used: Instance,
): Component {
  const { pack, own } = instance;
  const component = own.get(keyOf(identifier)) as Component;
  if (component.declarations.length > 1)
    throw errorAt(
      'XTSE3055',
      `The package declares ${describe(identifier)} again, beside this override`,
      element,
      pack,
    );
  const original = overridable(identifier, element, instance, used);
  const difference = signatureDifference(element, original.declarations.at(-1) as TreeElement);
  if (difference)
    throw errorAt(
      'XTSE3070',
      `This differs from ${describe(identifier)} of ${used.pack.name} in ${difference}`,
      element,
      pack,
    );
  component.original = original;
  replace(original, component, instance);
  return component;
}

/** Gives the modes that the rule is added to. */
function addRule(rule: TreeElement, instance: Instance, used: Instance): Component[] {
  const { pack, scope } = instance;
  if (holdsAny(rule, (each) => isXsl(each, 'apply-imports')))
    throw errorAt('XTSE3460', 'xsl:apply-imports cannot be in xsl:override. Use xsl:next-match', rule, pack);
  return modesAt(pack.stylesheet.entryOf(rule)).map((name) => {
    if (!isOneMode(name) || name === UNNAMED)
      throw errorAt('XTSE3440', 'A template rule in xsl:override must name a mode of the used package', rule, pack);
    const mode = overridable({ kind: 'mode', name }, rule, instance, used);
    const visible = scope.get(keyOf(mode))?.component;
    if (visible === mode) return mode;
    const why = visible ? 'gets rules through another xsl:use-package too' : 'is hidden by xsl:accept';
    throw errorAt('XTSE3060', `This rule cannot be added, as ${describe(mode)} ${why}`, rule, pack);
  });
}

function refuseStrayRules({ pack, own }: Instance): void {
  const overrides = new Set(pack.uses.flatMap((use) => use.overrides));
  for (const rule of pack.stylesheet.declarations.filter((each) => isRule(each) && !overrides.has(each))) {
    const modes = modesAt(pack.stylesheet.entryOf(rule))
      .filter(isOneMode)
      .map((name): Identifier => ({ kind: 'mode', name }));
    const foreign = modes.find((mode) => !own.has(keyOf(mode)));
    if (foreign)
      throw errorAt(
        'XTSE3050',
        `A rule for ${describe(foreign)} of a used package belongs in xsl:override`,
        rule,
        pack,
      );
  }
}

export function applyOverrides(instance: Instance, policy: TwinPolicy): void {
  refuseStrayRules(instance);
  const extended = new Set<Component>();
  for (const [index, use] of instance.pack.uses.entries()) {
    const used = instance.used[index] as Instance;
    for (const element of use.overrides) {
      const identifier = identifierOf(element);
      const component = identifier && overrideComponent(identifier, element, instance, used);
      if (component) replaceTwins(component.original as Component, component, instance, policy);
      for (const mode of isRule(element) ? addRule(element, instance, used) : []) extended.add(mode);
    }
  }
  for (const mode of extended) {
    noteAlteration(mode, 'extends', instance);
    replaceTwins(mode, mode, instance, policy);
  }
}
