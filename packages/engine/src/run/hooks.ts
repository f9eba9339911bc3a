// The functions that stand-ins call. hook-names.ts lists them.
import { resolveReference } from '@resultdoc/xml';
import type { Compiled } from '../compiled.js';
import { type CommonHook, globalName, type HookName, OPTIONAL_HOOKS, type OptionalHook } from '../hook-names.js';
import { withXmlSpaces } from '../regex-spaces.js';
import type { EngineDocument, EngineNode } from '../saxon-types.js';
import { collection, collectionItem, uriCollection } from './collections/index.js';
import { baseInEntity, factsOf } from './documents.js';
import { insideEngine } from './hook-errors.js';
import { type Hook, currentHost as host } from './host.js';
import { nextOfMany } from './many-at-once.js';
import { pathBelowRoot } from './node-paths.js';
import { noteXPath } from './unhooked-reads.js';

const COMMON: Record<CommonHook, Hook> = {
  Open: (site: number, href: string, ...values: string[]) =>
    insideEngine(() => host().results.open(site, href, values)),
  Write(token: string, content: EngineNode) {
    host().results.save(token, [content]);
    return null;
  },
  Probe: () => insideEngine(() => host().results.probe()),
  Unescaped: (text: string) => host().results.unescaped(text),
  OutputUri: (token: string) => host().results.outputUri(token),
  Doc: (href: string, base: string) => host().reading.node(href, base),
  DocAvailable(href: string, base: string) {
    try {
      return host().reading.node(href, base) !== null;
    } catch {
      return false;
    }
  },
  NoteRead: (href: string, base: string) => insideEngine(() => host().reading.textLocation(href, base)),
  JavaUri: (uri: string) => host().reading.javaSpelling(uri),
  Collection: collection,
  UriCollection: uriCollection,
  CollectionItem: collectionItem,
  StableId: (id: string, root: EngineDocument) => (id ? host().ids.of(id, root) : ''),
  NodeId: (rootId: string, root: EngineDocument, node: EngineNode) =>
    host().ids.of(node === root ? rootId : rootId + pathBelowRoot(node), root),
  NextUnit: (index: number) => nextOfMany(index),
  Subtree: (mode: number, element: EngineNode) => host().results.subtrees?.placeholder(mode, element) ?? '',
  HasDtd: (root: EngineNode) => (factsOf(root)?.ids.size ?? 0) > 0,
  Id: (root: EngineNode, ids: string) => ids.split(/\s+/).flatMap((id) => factsOf(root)?.ids.get(id) ?? []),
  AttributeType: (root: EngineNode, element: string, name: string) =>
    factsOf(root)?.dtd.attributes.get(element)?.types.get(name) ?? '',
  UnparsedEntity(root: EngineNode, name: string, part: string) {
    const entity = factsOf(root)?.dtd.unparsedEntities.get(name);
    return (
      (entity && (part === 'uri' ? resolveReference(entity.systemId, entity.origin.base)?.href : entity.publicId)) ?? ''
    );
  },
  EntityBase: (root: EngineNode, element: EngineNode) => (factsOf(root) && baseInEntity(element)?.href) ?? null,
  Regex: withXmlSpaces,
  Depend(kind: string, text: string) {
    const { tracker } = host().shared.reader;
    if (kind === 'environment-variable') tracker.note(['environment', text]);
    else noteXPath(tracker, kind === 'function-lookup' ? `${text}(` : text, kind);
    return null;
  },
  Trace(label: string, value: string) {
    host().say({ kind: 'trace', text: `${label}${label && ': '}${value}` });
    return null;
  },
  Warn(text: string) {
    host().say({ kind: 'warning', text });
    return null;
  },
};

const OPTIONAL: Record<OptionalHook, () => Promise<Hook>> = {
  Transform: async () => (await import('./nested/transform.js')).nestedTransform,
  Collation: async () => (await import('./collations.js')).ownCollation,
  CollationKey: async () => (await import('./collations.js')).collationKey,
  Place: async () => (await import('./places.js')).zoneOfPlace,
  Exslt: async () => (await import('./exslt/index.js')).callExslt,
  File: async () => (await import('./files/index.js')).callFileFunction,
};

function install(name: HookName, value: Hook): void {
  Object.defineProperty(globalThis, globalName(name), { value, configurable: true });
}

/** Puts the hooks that a stylesheet may call where the engine looks for them. */
export async function installHooks({ sef }: Compiled): Promise<void> {
  for (const [name, value] of Object.entries(COMMON)) install(name as CommonHook, value);
  const isCalled = (name: OptionalHook): boolean => sef.includes(globalName(name));
  // Which hooks the stylesheet of an fn:transform calls is not known yet, and none can load while it runs.
  const needed = isCalled('Transform') ? OPTIONAL_HOOKS : OPTIONAL_HOOKS.filter(isCalled);
  for (const name of needed) install(name, await OPTIONAL[name]());
}
