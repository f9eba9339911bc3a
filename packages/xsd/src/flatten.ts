// One file for each namespace, with its includes merged, and with imports that point at the other files.
import path from 'node:path';
import { encodeSegment } from '@resultdoc/core';
import { toPath } from '@resultdoc/disk';
import type { TreeElement } from '@resultdoc/xml';
import { Components, itemsOf } from './components.js';
import type { Piece } from './cutter.js';
import { Needs } from './needs.js';
import { uniqueNames } from './pieces.js';
import { cannotSplit, type SchemaDocument, type SchemaSet, type TopLevel, XS } from './schema-documents.js';
import { unknownImports } from './unread-imports.js';
import { link, writeSchema } from './write-schema.js';

function gather(set: SchemaSet, roots: ReadonlySet<TopLevel> | undefined, allTypes: boolean): Needs {
  const index = new Components(set, set.principals[0]?.namespace ?? '');
  const exact = roots && new Needs(index, [...roots], allTypes);
  // A schema that was not read may need any component of the others.
  const named = [...(exact?.references.values() ?? [])].flatMap((namespaces) => [...namespaces]);
  const loadsUnknown = unknownImports(set).some(({ namespace }) => named.includes(namespace));
  return exact && !loadsUnknown ? exact : new Needs(index, index.all, allTypes);
}

export function* flatten(
  set: SchemaSet,
  roots: ReadonlySet<TopLevel> | undefined,
  allTypes: boolean,
): Generator<Piece> {
  const { components, references, wildcards } = gather(set, roots, allTypes);
  const [principal] = set.principals as [SchemaDocument];
  if (components.size === 0) throw cannotSplit('The schema declares nothing', principal);
  // The first file is the one to give to a validator, so it is written even if it only imports.
  const kept = new Set([principal.namespace, ...[...components].map(({ document }) => document.namespace)]);
  const documents = new Map<string, SchemaDocument>();
  for (const each of [...set.principals, ...set.documents])
    if (kept.has(each.namespace) && each.namespace !== XS && !documents.has(each.namespace))
      documents.set(each.namespace, each);
  const nameFor = uniqueNames();
  const hrefs = new Map(
    [...documents].map(([namespace, { uri }]) => [
      namespace,
      `${encodeSegment(nameFor(path.parse(toPath(uri)).name))}.xsd`,
    ]),
  );

  /** The first file loads all the others, as a document may use them through a wildcard, a substitution or xsi:type. */
  function importsOf(document: SchemaDocument): TreeElement[] {
    const own = document.namespace;
    const declared = set.imports.filter(({ from, unread }) => from.namespace === own && unread !== 'missing');
    const isWanted = (namespace: string): boolean =>
      !roots || wildcards.some((allows) => allows(namespace)) || hrefs.has(namespace);
    const namespaces = new Set([
      ...declared.map(({ namespace }) => namespace).filter(isWanted),
      ...(references.get(own) ?? []),
      ...(document === principal ? hrefs.keys() : []),
    ]);
    return [...namespaces]
      .filter((namespace) => namespace !== own && namespace !== XS)
      .map((namespace) => {
        const remote = set.imports.find((each) => each.namespace === namespace && each.unread === 'remote')?.location;
        const attributes = { namespace: namespace || undefined, schemaLocation: hrefs.get(namespace) ?? remote?.href };
        const children = declared.find((each) => each.namespace === namespace)?.element.children ?? [];
        return { ...link(document, 'import', attributes), children };
      });
  }

  for (const [namespace, document] of documents)
    yield {
      href: hrefs.get(namespace) as string,
      text: writeSchema(document, importsOf(document), itemsOf(set, document, components)),
    };
}
