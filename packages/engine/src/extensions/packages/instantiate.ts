// Works out what each instance of a package can see: what it accepts from the packages that it uses, and what it declares.

import { ResultDocError } from '@resultdoc/core';
import type { TreeElement } from '@resultdoc/xml';
import { checkExposes, declaredIn, identifierOf, isRule, isStatic, modesAt, visibilityOf } from './declarations.js';
import type { Component, InScope, Instance } from './instance.js';
import { errorAt, type Package, type Use } from './manifest.js';
import { applyOverrides, type TwinPolicy } from './overrides.js';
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

const overriddenBy = ({ overrides }: Use): Identifier[] => overrides.flatMap((element) => identifierOf(element) ?? []);

/** The standard refuses a mode that arrives by two routes. Saxon takes the first, and projects rely on that. */
const isSameMode = (a: Component, b: Component): boolean => a.kind === 'mode' && a.owner.pack === b.owner.pack;

function accept({ pack, scope }: Instance, used: Instance, use: Use): void {
  for (const identifier of overriddenBy(use)) {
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
  const overriddenKeys = new Set(pack.uses.flatMap(overriddenBy).map(keyOf));
  const extended = new Set(use.overrides.filter(isRule).flatMap((rule) => modesAt(pack.stylesheet.entryOf(rule))));
  for (const [key, offer] of used.scope) {
    const { component } = offer;
    const visibility = acceptedVisibility(offer, use);
    const rival = scope.get(key)?.component;
    // The standard refuses a component that is overridden through another use. Saxon does not, and projects rely on that.
    if (visibility === 'hidden' || overriddenKeys.has(key)) continue;
    // By the standard a static component is not offered at all, so it gives way to any other.
    if (rival && isStatic(component)) continue;
    if (rival && !isStatic(rival) && !isSameMode(rival, component))
      throw new ResultDocError(
        'XTSE3050',
        `Two used packages offer ${describe(component)}. Hide one with xsl:accept`,
        use.at,
      );
    if (!rival || isStatic(rival) || extended.has(component.name)) scope.set(key, { component, visibility });
  }
}

function declare(instance: Instance): void {
  const { pack, own, scope } = instance;
  const declared = declaredIn(pack, (mode) => scope.has(keyOf(mode)));
  for (const [key, each] of declared) {
    const visibility = visibilityOf(each, pack);
    const accepted = scope.get(key)?.component;
    if (accepted && !isStatic(accepted)) {
      const reason = `${accepted.owner.pack.name} offers ${describe(each)} too. Hide that with xsl:accept, or use xsl:override`;
      throw errorAt('XTSE3050', reason, each.declarations[0] as TreeElement, pack);
    }
    const component = { ...each, owner: instance, isAbstract: visibility === 'abstract' };
    own.set(key, component);
    scope.set(key, { component, visibility });
  }
  checkExposes([...declared.values()], pack);
}

/** `packageOf` gives the package that an xsl:use-package names. */
export function instantiate(
  pack: Package,
  packageOf: (use: Use) => Package,
  twins: TwinPolicy,
  parent?: Instance,
): Instance {
  const instance: Instance = { pack, parent, used: [], own: new Map(), scope: new Map(), alterations: [] };
  for (const use of pack.uses) {
    for (let user: Instance | undefined = instance; user; user = user.parent)
      if (user.pack === packageOf(use))
        throw new ResultDocError('XTSE3005', `The package ${use.name} uses itself`, use.at);
    const used = instantiate(packageOf(use), packageOf, twins, instance);
    instance.used.push(used);
    accept(instance, used, use);
  }
  declare(instance);
  applyOverrides(instance, twins);
  return instance;
}
