// Resolves xs:redefine and xs:override, so that each name stands for one component.
import { attributeOf, isElement, type TreeElement, withAttribute } from '@resultdoc/xml';
import { definitionOf, nameOf, namesIn, spaceOf } from './components.js';
import { cannotSplit, isXs, type SchemaDocument, type TopLevel } from './schema-documents.js';

/** A child of xs:redefine or xs:override. */
export interface Replacement {
  item: TopLevel;
  /** The document that its parent names. */
  target: SchemaDocument;
  isOverride: boolean;
}

/** A redefinition builds on its original as the base of a type, or as a group that is not inside an element. */
function withOriginalNamed(name: string, item: TopLevel): TreeElement | undefined {
  const own = nameOf(item);
  const isType = spaceOf(item.element) === 'type';
  const attribute = isType ? 'base' : 'ref';
  let isUsed = false;
  function rewrite(part: TreeElement): TreeElement {
    if (!isXs(part) || ['element', 'annotation'].includes(part.local)) return part;
    const mayRefer = isType ? part === definitionOf(item.element) : part.local === item.element.local;
    const [target] = mayRefer ? namesIn(part, attribute, item.document) : [];
    if (target?.local === own.local && target.namespace === own.namespace) {
      isUsed = true;
      const prefix = /[^\s:]+:/.exec(attributeOf(part, attribute) ?? '')?.[0] ?? '';
      return withAttribute(part, attribute, prefix + name);
    }
    return { ...part, children: part.children.map((child) => (isElement(child) ? rewrite(child) : child)) };
  }
  const rewritten = rewrite(item.element);
  return isUsed ? rewritten : undefined;
}

function freeName(local: string, items: readonly TopLevel[]): string {
  const taken = new Set(items.map((item) => nameOf(item).local));
  for (let number = 1; ; number++) {
    const name = `${local}_original${number > 1 ? number : ''}`;
    if (!taken.has(name)) return name;
  }
}

/** Changes `items` in place. `parts` has the documents that each one includes. The innermost replacements come first. */
export function applyReplacements(
  items: TopLevel[],
  replacements: readonly Replacement[],
  parts: ReadonlyMap<SchemaDocument, SchemaDocument[]>,
): void {
  for (const { item, target, isOverride } of replacements) {
    const reached = new Set([target]);
    for (const document of reached) for (const part of parts.get(document) ?? []) reached.add(part);
    const space = spaceOf(item.element);
    const { local } = nameOf(item);
    const index = items.findIndex(
      (other) => reached.has(other.document) && spaceOf(other.element) === space && nameOf(other).local === local,
    );
    const original = items[index];
    if (isOverride) {
      // It takes the defaults of the document that it overrides, and is ignored if it matches nothing.
      if (original) items[index] = { ...item, document: original.document };
      continue;
    }
    if (!original) throw cannotSplit(`There is no ${space} named ${local} to redefine`, item.document, item.element);
    const name = freeName(local, items);
    const element = withOriginalNamed(name, item);
    if (element)
      items.splice(
        index,
        1,
        { ...original, element: withAttribute(original.element, 'name', name) },
        { ...item, element },
      );
    else items[index] = item;
  }
}
