import { invalidOption, nearestName } from '@resultdoc/core';
import { nameOf } from './components.js';
import type { SchemaSet, TopLevel } from './schema-documents.js';

const expanded = (item: TopLevel): string => `Q{${nameOf(item).namespace}}${nameOf(item).local}`;

/** The global elements that the user has named. A local name means that of the schema itself before one that it imports. */
export function findRoots({ items, principals }: SchemaSet, names: readonly string[]): Set<TopLevel> {
  // Of two copies of an imported schema, the first counts.
  const elements = [
    ...new Map(
      items
        .filter(({ element }) => element.local === 'element')
        .toReversed()
        .map((item) => [expanded(item), item]),
    ).values(),
  ];
  function find(name: string): TopLevel {
    const all = elements.filter((item) => [nameOf(item).local, expanded(item)].includes(name));
    const own = all.filter(({ document }) => principals.some(({ namespace }) => namespace === document.namespace));
    const [first, other] = own.length > 0 ? own : all;
    if (first && other)
      throw invalidOption(
        `Several namespaces have an element "${name}". Write ${expanded(other)} or ${expanded(first)}`,
      );
    if (first) return first;
    const nearest = nearestName(
      name.replace(/^.*[:}]/, ''),
      elements.map((item) => nameOf(item).local),
    );
    throw invalidOption(`The schema has no global element "${name}"${nearest ? `. Did you mean "${nearest}"?` : ''}`);
  }
  return new Set(names.map(find));
}
