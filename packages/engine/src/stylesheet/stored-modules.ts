// A compiled stylesheet carries its modules, so that it can be checked for --at wherever it runs. See records/plan.ts.
import { baseOf, relativeReference, type TreeElement, withAttributes } from '@resultdoc/xml';
import { writeModule } from '../compile/write-module.js';
import type { ModuleTexts, SourceMetadata } from '../compiled.js';
import type { Module } from './modules.js';

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

/** Its links no longer need a catalog, and stay relative, so that they follow a move. */
function withDirectLinks({ uri, root, links }: Module): TreeElement {
  const children = root.children.map((child) => {
    const link = child as TreeElement;
    const target = links.get(link);
    return target
      ? withAttributes(link, { href: relativeReference(target.uri, baseOf(link, baseOf(root, uri))) })
      : child;
  });
  return { ...root, children };
}

export function packModules(modules: readonly Module[]): string {
  const texts = modules.map((module) => writeModule(withDirectLinks(module), false).text);
  return zlib().gzipSync(JSON.stringify(texts)).toString('base64');
}

export function unpackModules(packed: string, { modules }: SourceMetadata): ModuleTexts {
  const texts: string[] = JSON.parse(zlib().gunzipSync(Buffer.from(packed, 'base64')).toString());
  return Object.fromEntries(modules.map((uri, index) => [uri, texts[index] as string]));
}
