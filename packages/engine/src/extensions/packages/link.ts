import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import type { PackageSource } from '../../compile/settings.js';
import { MODULE_COPY } from '../../runtime-names.js';
import type { Module } from '../../stylesheet/modules.js';
import { instruction } from '../../stylesheet/xslt-tree.js';
import { Bindings } from './bindings.js';
import type { PackageCatalogue } from './catalogue.js';
import { privateEntryPoints } from './entry-points.js';
import type { Instance } from './instance.js';
import { instantiate } from './instantiate.js';
import { linkedModules } from './linked-modules.js';
import { LinkedNames } from './linked-names.js';
import { errorAt, type Package, readPackage, type Use } from './manifest.js';
import type { TwinPolicy } from './overrides.js';
import { describe } from './selections.js';

/** Gives the modules of a package, with their static expressions evaluated. */
type ReadPackage = (source: PackageSource) => Promise<Module[]>;

async function readUsed(top: Package, catalogue: PackageCatalogue, read: ReadPackage): Promise<Map<Use, Package>> {
  const bySource = new Map<PackageSource, Package>();
  const byUse = new Map<Use, Package>();
  const uses = [...top.uses];
  for (const use of uses) {
    const source = catalogue.find(use.name, use.versions, use.at);
    let pack = bySource.get(source);
    if (!pack) {
      pack = readPackage(await read(source));
      bySource.set(source, pack);
      uses.push(...pack.uses);
    }
    byUse.set(use, pack);
  }
  return byUse;
}

function refuseAbstract({ scope }: Instance): void {
  const component = [...scope.values()].find(({ visibility }) => visibility === 'abstract')?.component;
  if (!component) return;
  const reason = `The stylesheet cannot run, as ${describe(component)} is abstract and nothing overrides it`;
  throw errorAt('XTSE3080', reason, component.declarations.at(-1) as TreeElement, component.owner.pack);
}

/** One file may be a module several times. Each needs a URI of its own, and keeps the file as its base. */
function distinguish(modules: Module[]): void {
  const counts = new Map<string, number>();
  for (const module of modules) {
    const { uri, root } = module;
    const count = (counts.get(uri.href) ?? 0) + 1;
    counts.set(uri.href, count);
    if (count === 1) continue;
    module.uri = new URL(`${uri.href.split('#')[0]}?${MODULE_COPY}=${count}${uri.hash}`);
    module.root = withAttributes(root, {
      'xml:base': attributeOf(root, 'xml:base') || `./${uri.pathname.split('/').at(-1)}`,
    });
  }
}

function warningsOf({ spared }: TwinPolicy): string[] {
  const [first, ...others] = spared;
  if (first === undefined) return [];
  const more = others.length > 0 ? ` and of ${others.length} more` : '';
  return [
    `A package is used more than once, and the override of ${first}${more} holds for one use only, as the standard says. Saxon applies it to all. For that, add \`javaDefaults\``,
  ];
}

export interface Linked {
  /** The principal one first. */
  modules: Module[];
  privateEntryPoints: string[];
  warnings: string[];
}

/** `modules` are those of the top-level package. */
export async function linkPackages(
  modules: Module[],
  catalogue: PackageCatalogue,
  read: ReadPackage,
  javaDefaults: boolean,
): Promise<Linked> {
  const top = readPackage(modules);
  const used = await readUsed(top, catalogue, read);
  const twins = { overridesTwins: javaDefaults, spared: new Set<string>() };
  const instance = instantiate(top, (use) => used.get(use) as Package, twins);
  refuseAbstract(instance);
  const names = new LinkedNames(instance);
  const referenced = new Set<string>();
  const parts = names.instances.map((each) => linkedModules(new Bindings(each, names, referenced), top));
  for (const { modules: own, overridden } of parts)
    for (const { root } of own)
      root.children = root.children.filter(
        (child) => !overridden.has(child) || referenced.has(overridden.get(child) as string),
      );

  const linked = parts.toReversed().flatMap((part) => part.modules);
  distinguish(linked);
  const principal = linked[0] as Module;
  const imports = parts.slice(0, -1).map((part): [TreeElement, Module] => {
    const target = part.modules[0] as Module;
    return [instruction(principal.root, 'import', { href: target.uri.href }), target];
  });
  principal.root.children.unshift(...imports.map(([link]) => link));
  principal.links = new Map([...imports, ...principal.links]);
  return { modules: linked, privateEntryPoints: privateEntryPoints(instance), warnings: warningsOf(twins) };
}
