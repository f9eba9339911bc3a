// A relocatable file stands in the place of its principal module. Every other module keeps its place beside that one.
import { relativeReference } from '@resultdoc/xml';
import type { SourceMetadata } from '../compiled.js';

/** The metadata of a stylesheet whose compiled file is now at `file`. */
export function relocated(metadata: SourceMetadata, file: URL): SourceMetadata {
  if (!metadata.relocation) return metadata;
  const { bases, texts } = metadata.relocation;
  const principal = new URL(metadata.modules[0] as string);
  const move = (href: string): string => new URL(relativeReference(new URL(href), principal), file).href;
  const withBase = <T extends { base: string }>(each: T): T => ({ ...each, base: move(each.base) });
  // The SEF itself may have come from the cache of a project that was elsewhere.
  const inSef = new Map(Object.entries(metadata.movedBases ?? {}).map(([before, now]) => [now, before]));
  return {
    ...metadata,
    modules: metadata.modules.map(move),
    outputs: metadata.outputs.map(withBase),
    sites: metadata.sites.map(withBase),
    movedBases: Object.fromEntries(bases.map((base) => [inSef.get(base) ?? base, move(base)])),
    relocation: {
      bases: bases.map(move),
      texts: Object.fromEntries(Object.entries(texts).map(([module, text]) => [move(module), text])),
    },
  };
}
