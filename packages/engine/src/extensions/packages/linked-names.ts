// The name that each component has in the linked stylesheet. What the top-level package can see keeps its name, so that a caller
// can give it too. Any other name gets a suffix.
import { ownName, packageSuffix } from '../../runtime-names.js';
import { UNNAMED } from '../../stylesheet/modes.js';
import { localOf, namespaceOf } from '../../stylesheet/names.js';
import { XSL } from '../../stylesheet/xslt-tree.js';
import type { Component, Instance } from './instance.js';
import type { Package } from './manifest.js';
import { keyOf } from './selections.js';

export class LinkedNames {
  /** Each comes after those that it uses. Uses of a package that nothing tells apart are one. */
  readonly instances: Instance[] = [];
  readonly #numbers = new Map<Instance, number>();
  /** The components that keep their names, by key. */
  readonly kept: ReadonlyMap<string, Component>;

  constructor(top: Instance) {
    const byPath = new Map<string, number>();
    const packages: Package[] = [];
    const indexOf = (pack: Package): number =>
      packages.includes(pack) ? packages.indexOf(pack) : packages.push(pack) - 1;
    const visit = (instance: Instance, place: string): void => {
      const { pack, alterations } = instance;
      // Any other package than the top-level one may itself be used in several ways.
      const isUnique = alterations.some(({ by }) => by !== top);
      const path = isUnique ? place : JSON.stringify([indexOf(pack), ...alterations.map(({ what }) => what)]);
      const isNew = !byPath.has(path);
      if (isNew) byPath.set(path, byPath.size);
      this.#numbers.set(instance, byPath.get(path) as number);
      for (const [index, used] of instance.used.entries()) visit(used, `${path} ${index}`);
      if (isNew) this.instances.push(instance);
    };
    visit(top, '');
    this.kept = new Map([...top.scope].map(([key, { component }]) => [key, component]));
  }

  suffixOf(instance: Instance): string {
    return packageSuffix(this.#numbers.get(instance) as number);
  }

  nameOf(component: Component): string {
    const suffix = this.suffixOf(component.owner);
    const kept = this.kept.get(keyOf(component));
    if (kept && this.suffixOf(kept.owner) === suffix) return component.name;
    if (component.name === UNNAMED) return ownName(`unnamed${suffix}`);
    // No other name may be in XSLT's namespace than xsl:initial-template.
    return namespaceOf(component.name) === XSL ? ownName(localOf(component.name) + suffix) : component.name + suffix;
  }
}
