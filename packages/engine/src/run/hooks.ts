import { ResultDocError } from '@resultdoc/core';
import { LibxmlNeeded, resolveReference } from '@resultdoc/xml';
import { globalName, type HookName } from '../hook-names.js';
import { evaluate, saxon } from '../saxon.js';
import type { EngineDocument, EngineNode, Item } from '../saxon-types.js';
import { factsOf } from './documents.js';

/** What the hooks ask of the transformation that is running. */
export interface HookHost {
  open(site: number, href: string, values: string[]): string;
  probe(): string;
  outputUri(token: string): string | null;
  document(uri: URL): EngineDocument;
  noteRead(uri: URL): void;
  stableId(id: string, root: EngineDocument): string;
  trace(label: string, value: string): void;
}

let host: HookHost;
/** Kept apart from the engine's errors, as xsl:try may catch those. */
let libxmlNeeded: LibxmlNeeded | undefined;
let installed = false;

/** Runs `action` so that the engine takes an error of ours for one of its own, which xsl:catch can see. */
export function insideEngine<T>(action: () => T, code?: string): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof LibxmlNeeded) libxmlNeeded = error;
    if (!(error instanceof ResultDocError)) throw error;
    throw new (saxon().XError)(code && error.line ? error.message : error.reason, code ?? error.code);
  }
}

function uriOf(href: string, base: string): URL {
  const uri = resolveReference(href.trim(), new URL(base || 'file:///'));
  if (uri) return uri;
  throw new ResultDocError('FODC0005', `"${href}" is not a URI`);
}

function load(href: string, base: string): Item | null {
  const uri = insideEngine(() => uriOf(href, base));
  const id = uri.hash.slice(1);
  uri.hash = '';
  const document = insideEngine(() => host.document(uri), 'FODC0002');
  return id ? (factsOf(document)?.ids.get(id) ?? evaluate('id($id)', { id }, document)[0] ?? null) : document;
}

const HOOKS: Record<HookName, (...args: never[]) => unknown> = {
  Open: (site: number, href: string, ...values: string[]) => insideEngine(() => host.open(site, href, values)),
  Probe: () => host.probe(),
  OutputUri: (token: string) => host.outputUri(token),
  Doc: load,
  DocAvailable(href: string, base: string) {
    try {
      return load(href, base) !== null;
    } catch {
      return false;
    }
  },
  NoteRead(href: string, base: string) {
    if (URL.canParse(href, base || undefined)) host.noteRead(new URL(href, base || undefined));
    return href;
  },
  StableId: (id: string, root: EngineDocument) => (id ? host.stableId(id, root) : ''),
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
  Trace(label: string, value: string) {
    host.trace(label, value);
    return null;
  },
};

/** Runs a transformation with the hooks answered by `current`. */
export function withHooks<T>(current: HookHost, transform: () => T): T {
  if (!installed) {
    for (const [name, value] of Object.entries(HOOKS)) {
      Object.defineProperty(globalThis, globalName(name as HookName), { value, configurable: true });
    }
    installed = true;
  }
  // Left over if the last transformation was cut off.
  libxmlNeeded = undefined;
  const outer = host;
  host = current;
  let result: T;
  try {
    result = transform();
  } catch (error) {
    throw takeLibxmlNeeded() ?? error;
  } finally {
    host = outer;
  }
  const needed = takeLibxmlNeeded();
  if (needed) throw needed;
  return result;
}

function takeLibxmlNeeded(): LibxmlNeeded | undefined {
  const needed = libxmlNeeded;
  libxmlNeeded = undefined;
  return needed;
}
