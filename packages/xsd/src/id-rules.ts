// The rules of XML Schema that libxml2 leaves out: each IDREF names an ID, and the ID in an element's text is unique too.
import { isElement, readTree, type TreeElement, type XmlReader } from '@resultdoc/xml';
import { Components, namesIn, partsOf, words } from './components.js';
import type { Fault } from './entities.js';
import { readSchemas } from './read-schemas.js';
import { type TopLevel, XS } from './schema-documents.js';
import { type Type, Typing } from './typing.js';

/** An attribute of the type ID is all that libxml2 checks. */
function needsRules({ element: top, document }: TopLevel): boolean {
  return [...partsOf(top)].some((element) =>
    ['type', 'base', 'itemType', 'memberTypes']
      .flatMap((attribute) => namesIn(element, attribute, document))
      .some(
        ({ namespace, local }) =>
          namespace === XS && (local.startsWith('IDREF') || (local === 'ID' && element.local !== 'attribute')),
      ),
  );
}

function findFaults(root: TreeElement, typing: Typing): Fault[] {
  const ids = new Set<string>();
  const references: Array<{ value: string; owner: TreeElement }> = [];
  const faults: Fault[] = [];
  const fail = ({ name, line }: TreeElement, why: string): number =>
    faults.push({ message: `Element '${name}': ${why}.`, line });

  function note(owner: TreeElement, type: Type | undefined, text: () => string): void {
    const role = type && typing.roleOf(type);
    for (const value of role ? words(text()) : []) {
      if (role === 'reference') references.push({ value, owner });
      else if (ids.has(value)) fail(owner, `the ID '${value}' is there twice`);
      else ids.add(value);
    }
  }

  function visit(element: TreeElement, parent: Type): void {
    const type = typing.ofElement(element, parent);
    if (!type) return;
    for (const attribute of element.attributes)
      note(element, typing.ofAttribute(attribute, type), () => attribute.value);
    note(element, type, () => element.children.map((child) => ('text' in child ? child.text : '')).join(''));
    for (const child of element.children) if (isElement(child)) visit(child, type);
  }

  visit(root, 'anyType');
  for (const { value, owner } of references) if (!ids.has(value)) fail(owner, `the IDREF '${value}' names no ID`);
  return faults.sort((a, b) => a.line - b.line);
}

/** Gives a check for documents that are otherwise valid. Undefined if the schema has nothing for it to check. */
export function idRules(reader: XmlReader, schema: URL): ((text: string) => Fault[]) | undefined {
  const set = readSchemas(reader, schema);
  if (!set.items.some(needsRules)) return undefined;
  const typing = new Typing(new Components(set, XS));
  return (text) => findFaults(readTree(reader, { name: 'the result', standalone: true }, text).root, typing);
}
