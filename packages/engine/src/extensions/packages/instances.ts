// Each use of a package is an instance of it, whose components can be overridden without touching those of another use.
import { ResultDocError } from '@resultdoc/core';
import type { TreeElement } from '@resultdoc/xml';
import { UNNAMED } from '../../stylesheet/modes.js';
import { holdsAny, isXsl } from '../../stylesheet/xslt-tree.js';
import {
  checkExposes,
  type Declared,
  declaredIn,
  identifierOf,
  isOneMode,
  isRule,
  modesAt,
  visibilityOf,
} from './declarations.js';
import { errorAt, type Package, type Use } from './manifest.js';
import {
  describe,
  describeIdle,
  type Identifier,
  idleToken,
  isExplicit,
  keyOf,
  matchingTokens,
  mayBecome,
  type Visibility,
} from './selections.js';
import { signatureDifference } from './signatures.js';

export interface Component extends Declared {
  owner: Instance;
  isAbstract: boolean;
  overriddenBy?: Component;
  /** What xsl:original stands for in it. */
  original?: Component;
}

export interface InScope {
  component: Component;
  visibility: Visibility;
}

export interface Instance {
  pack: Package;
  parent: Instance | undefined;
  used: Instance[];
  /** What it declares, by key. */
  own: Map<string, Component>;
  /** What its code can refer to, by key. */
  scope: Map<string, InScope>;
  /** Whether a package above it overrides something in it, or in a package below it. */
  isAltered: boolean;
}

function acceptedVisibility({ component, visibility: offered }: InScope, use: Use): Visibility {
  for (const token of matchingTokens(use.accepts, component)) {
    const { visibility, at } = token.selection;
    if (offered !== 'private' && mayBecome(offered, visibility)) return visibility;
    if (isExplicit(token))
      throw new ResultDocError(
        'XTSE3040',
        `xsl:accept cannot make ${describe(component)} ${visibility}, as it is ${offered}`,
        at,
      );
  }
  return offered === 'public' || offered === 'final' ? 'private' : 'hidden';
}

function accept(instance: Instance, used: Instance, use: Use): void {
  const overridden = use.overrides.flatMap((element) => identifierOf(element) ?? []);
  for (const identifier of overridden) {
    const token = matchingTokens(use.accepts, identifier).find(isExplicit);
    if (token)
      throw new ResultDocError(
        'XTSE3051',
        `xsl:accept names ${describe(identifier)}, which is overridden`,
        token.selection.at,
      );
  }
  const idle = idleToken(
    use.accepts,
    [...used.scope.values()].map(({ component }) => component),
  );
  if (idle) throw new ResultDocError('XTSE3030', `${used.pack.name} has no ${describeIdle(idle)}`, idle.selection.at);
  const overriddenKeys = new Set(overridden.map(keyOf));
  for (const [key, offer] of used.scope) {
    const visibility = overriddenKeys.has(key) ? 'hidden' : acceptedVisibility(offer, use);
    if (visibility === 'hidden') continue;
    if (instance.scope.has(key)) {
      const reason = `Two used packages offer ${describe(offer.component)}. Hide one with xsl:accept`;
      throw new ResultDocError('XTSE3050', reason, use.at);
    }
    instance.scope.set(key, { component: offer.component, visibility });
  }
}

function declare(instance: Instance): void {
  const { pack, own, scope } = instance;
  const declared = declaredIn(pack, (mode) => scope.has(keyOf(mode)));
  for (const [key, each] of declared) {
    const visibility = visibilityOf(each, pack);
    const accepted = scope.get(key)?.component;
    if (accepted) {
      const reason = `${accepted.owner.pack.name} offers ${describe(each)} too. Hide that with xsl:accept, or use xsl:override`;
      throw errorAt('XTSE3050', reason, each.declarations[0] as TreeElement, pack);
    }
    const component = { ...each, owner: instance, isAbstract: visibility === 'abstract' };
    own.set(key, component);
    scope.set(key, { component, visibility });
  }
  checkExposes([...declared.values()], pack);
}

/** Finds what a child of xsl:override may change, and notes that it does. */
function alter(identifier: Identifier, element: TreeElement, instance: Instance, used: Instance): Component {
  const offer = used.scope.get(keyOf(identifier));
  if (!offer)
    throw errorAt('XTSE3058', `${used.pack.name} does not have ${describe(identifier)}`, element, instance.pack);
  if (offer.visibility !== 'public' && offer.visibility !== 'abstract') {
    const reason = `In ${used.pack.name}, ${describe(identifier)} is ${offer.visibility}, so it cannot be overridden`;
    throw errorAt('XTSE3060', reason, element, instance.pack);
  }
  for (let each = offer.component.owner; each !== instance; each = each.parent as Instance) each.isAltered = true;
  return offer.component;
}

function overrideComponent(identifier: Identifier, element: TreeElement, instance: Instance, used: Instance): void {
  const component = instance.own.get(keyOf(identifier)) as Component;
  if (component.declarations.length > 1)
    throw errorAt(
      'XTSE3055',
      `The package declares ${describe(identifier)} again, beside this override`,
      element,
      instance.pack,
    );
  const original = alter(identifier, element, instance, used);
  const difference = signatureDifference(element, original.declarations.at(-1) as TreeElement);
  if (difference)
    throw errorAt(
      'XTSE3070',
      `This differs from ${describe(identifier)} of ${used.pack.name} in ${difference}`,
      element,
      instance.pack,
    );
  original.overriddenBy = component;
  component.original = original;
}

function overrideRule(element: TreeElement, instance: Instance, used: Instance): void {
  const { pack } = instance;
  for (const name of modesAt(pack.stylesheet.entryOf(element))) {
    if (!isOneMode(name) || name === UNNAMED)
      throw errorAt('XTSE3440', 'A template rule in xsl:override must name a mode of the used package', element, pack);
    const mode = alter({ kind: 'mode', name }, element, instance, used);
    if (instance.scope.get(keyOf(mode))?.component !== mode)
      throw errorAt('XTSE3060', `xsl:accept hides ${describe(mode)}, so it can get no rule`, element, pack);
  }
  if (holdsAny(element, (each) => isXsl(each, 'apply-imports')))
    throw errorAt('XTSE3460', 'xsl:apply-imports cannot be in xsl:override. Use xsl:next-match', element, pack);
}

function refuseStrayRules({ pack, own }: Instance): void {
  const overrides = new Set(pack.uses.flatMap((use) => use.overrides));
  for (const rule of pack.stylesheet.declarations.filter((each) => isRule(each) && !overrides.has(each))) {
    const name = modesAt(pack.stylesheet.entryOf(rule)).find(
      (each) => isOneMode(each) && !own.has(keyOf({ kind: 'mode', name: each })),
    );
    if (name !== undefined)
      throw errorAt(
        'XTSE3050',
        `A rule for ${describe({ kind: 'mode', name })} of a used package belongs in xsl:override`,
        rule,
        pack,
      );
  }
}

/** `packageOf` gives the package that an xsl:use-package names. */
export function instantiate(pack: Package, packageOf: (use: Use) => Package, parent?: Instance): Instance {
  const instance: Instance = { pack, parent, used: [], own: new Map(), scope: new Map(), isAltered: false };
  for (const use of pack.uses) {
    for (let user: Instance | undefined = instance; user; user = user.parent)
      if (user.pack === packageOf(use))
        throw new ResultDocError('XTSE3005', `The package ${use.name} uses itself`, use.at);
    const used = instantiate(packageOf(use), packageOf, instance);
    instance.used.push(used);
    accept(instance, used, use);
  }
  declare(instance);
  refuseStrayRules(instance);
  for (const [index, use] of pack.uses.entries()) {
    const used = instance.used[index] as Instance;
    for (const element of use.overrides) {
      const identifier = identifierOf(element);
      if (identifier) overrideComponent(identifier, element, instance, used);
      if (isRule(element)) overrideRule(element, instance, used);
    }
  }
  return instance;
}
