import {
  attributeOf,
  isElement,
  NO_SCOPE,
  replay,
  type Scope,
  type TreeElement,
  type TreeNode,
  tagStart,
  withAttribute,
  withAttributes,
  XML_DECLARATION,
  XmlWriter,
} from '@resultdoc/xml';
import { words } from './components.js';
import { cannotSplit, isXs, type SchemaDocument, type TopLevel, XS } from './schema-documents.js';

/** The values of block and final that each kind of declaration can have. */
const DERIVATIONS: Record<string, Record<string, string[]>> = {
  block: { element: ['extension', 'restriction', 'substitution'], complexType: ['extension', 'restriction'] },
  final: {
    element: ['extension', 'restriction'],
    complexType: ['extension', 'restriction'],
    simpleType: ['restriction', 'list', 'union'],
  },
};

/** XSD 1.1 settings that apply to one document, and cannot be restated on its components. */
const UNMERGEABLE = ['defaultAttributes', 'xpathDefaultNamespace'];

/** Restates on a declaration the defaults of its own document, where those of its new one differ. */
function withDefaults(
  element: TreeElement,
  isGlobal: boolean,
  from: SchemaDocument,
  into: SchemaDocument,
): TreeElement {
  if (attributeOf(element, 'name') === undefined) return element;
  let result = element;
  const restate = (name: string, setting: string, fallback: string, adapt = (value: string): string => value): void => {
    const [own, other] = [from, into].map(({ root }) => attributeOf(root, setting)?.trim() ?? fallback);
    if (own !== other && attributeOf(element, name) === undefined)
      result = withAttribute(result, name, adapt(own ?? fallback));
  };
  if (!isGlobal && (element.local === 'element' || element.local === 'attribute'))
    restate('form', `${element.local}FormDefault`, 'unqualified');
  for (const name of isGlobal ? ['block', 'final'] : ['block']) {
    const allowed = DERIVATIONS[name]?.[element.local];
    if (allowed)
      restate(name, `${name}Default`, '', (value) =>
        words(value)
          .filter((word) => word === '#all' || allowed.includes(word))
          .join(' '),
      );
  }
  return result;
}

/** A component of an included document, so written that it means the same in the including one. */
function moved({ element, document }: TopLevel, into: SchemaDocument, ids: Set<string>): TreeElement {
  const differing = UNMERGEABLE.find((name) => attributeOf(document.root, name) !== attributeOf(into.root, name));
  const hasOpenContent = [document, into].some(({ root }) =>
    root.children.some((child) => isXs(child, 'defaultOpenContent')),
  );
  if (document !== into && (differing || hasOpenContent)) {
    throw cannotSplit(
      `Its ${differing ?? 'defaultOpenContent'} keeps this document from being merged with the one that includes it`,
      document,
      element,
    );
  }
  function move(part: TreeElement): TreeElement {
    if (part.uri !== XS) return part;
    const id = attributeOf(part, 'id');
    const own = id !== undefined && ids.has(id) ? withAttribute(part, 'id', undefined) : part;
    if (id !== undefined) ids.add(id);
    const scope =
      document.isChameleon && !part.scope.get('') ? new Map(part.scope).set('', document.namespace) : part.scope;
    const children = part.children.map((child) => (isElement(child) ? move(child) : child));
    return { ...withDefaults(own, part === element, document, into), scope, children };
  }
  return move(element);
}

/** An xs:include or xs:import for the schema of `document`. */
export function link(
  document: SchemaDocument,
  local: 'include' | 'import',
  attributes: Record<string, string | undefined>,
): TreeElement {
  const { root } = document;
  const bare: TreeElement = { ...root, name: root.name.replace(/schema$/, local), local, attributes: [], children: [] };
  return withAttributes(bare, attributes);
}

function textOf(node: TreeNode, outer?: Scope): string {
  const writer = new XmlWriter(outer);
  replay(node, writer);
  return writer.output;
}

/** A component goes into many pieces, and reads the same in each unless it has an ID that another has taken. */
const written = new WeakMap<TopLevel, string>();

function itemText(item: TopLevel, into: SchemaDocument, ids: Set<string>): string {
  let text = written.get(item);
  if (text === undefined) {
    text = textOf(moved(item, into, ids), into.root.scope);
    if (!hasId(item.element)) written.set(item, text);
  }
  return text;
}

const hasId = (element: TreeElement): boolean =>
  element.uri === XS && (attributeOf(element, 'id') !== undefined || element.children.filter(isElement).some(hasId));

/** A schema with the root of `document`, then `head`, then the items, which are of its namespace. */
export function writeSchema(document: SchemaDocument, head: TreeNode[], items: readonly TopLevel[]): string {
  const { root, top } = document;
  const [first] = root.children;
  const margin = /\n[ \t]*$/.exec(first && 'text' in first ? first.text : '')?.[0] ?? '\n  ';
  const ids = new Set<string>();
  const parts = [
    ...head.map((node) => textOf(node, root.scope)),
    ...items.flatMap((item) => [...item.comments.map((comment) => textOf(comment)), itemText(item, document, ids)]),
  ];
  const schema = `${[`${tagStart(root, NO_SCOPE)}>`, ...parts].join(margin)}\n</${root.name}>`;
  return `${[XML_DECLARATION, ...top.map((node) => (isElement(node) ? schema : textOf(node)))].join('\n')}\n`;
}
