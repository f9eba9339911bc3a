import { displayName } from '@resultdoc/disk';
import { attributeOf, XML_NAMESPACE } from '@resultdoc/xml';
import { namesIn, partsOf } from './components.js';
import { cannotSplit, type Import, type SchemaSet, XS } from './schema-documents.js';

/** The standard schemas of these refer to no schema of a user's, so nothing is lost by not reading them. */
const SELF_CONTAINED = [XML_NAMESPACE, XS, 'http://www.w3.org/1999/xlink'];
const REFERENCES = ['type', 'base', 'itemType', 'memberTypes', 'ref', 'refer', 'substitutionGroup'];

/** The imports by URL that may need anything of the schemas that were read. */
export function unknownImports({ imports, documents }: SchemaSet): Import[] {
  const known = new Set([...SELF_CONTAINED, ...documents.map(({ namespace }) => namespace)]);
  return imports.filter(({ unread, namespace }) => unread === 'remote' && !known.has(namespace));
}

function isNeeded({ namespace }: Import, { items, imports, documents }: SchemaSet): boolean {
  if (documents.some((document) => document.namespace === namespace)) return false;
  if (imports.some((other) => other.namespace === namespace && other.location)) return false;
  return items.some(({ element, document }) =>
    [...partsOf(element)].some((part) =>
      REFERENCES.some((attribute) => namesIn(part, attribute, document).some((name) => name.namespace === namespace)),
    ),
  );
}

const locationOf = ({ element }: Import): string => attributeOf(element, 'schemaLocation')?.trim() ?? '';
const placeOf = ({ from, element }: Import): string => `${displayName(from.uri)}:${element.line}`;

/** Gives the warnings about imports that were not read. Throws if a missing one is needed. `keepsAll`: nothing is to be left out. */
export function checkImports(set: SchemaSet, keepsAll: boolean): string[] {
  const warnings = new Map<string, string>();
  const warn = (entry: Import, text: string): unknown =>
    warnings.has(locationOf(entry)) ||
    warnings.set(locationOf(entry), `The import of "${locationOf(entry)}" at ${placeOf(entry)} ${text}`);
  for (const entry of set.imports.filter(({ unread }) => unread === 'missing')) {
    if (isNeeded(entry, set))
      throw cannotSplit(`Cannot import "${locationOf(entry)}": there is no such file`, entry.from, entry.element);
    warn(entry, 'names no file. Nothing uses it, so the pieces do without it');
  }
  for (const entry of unknownImports(set))
    warn(
      entry,
      `was not read, so ${keepsAll ? 'the result still points at it' : 'each piece that loads it keeps the whole schema'}. Map it to a local file with \`catalogs\``,
    );
  return [...warnings.values()];
}
