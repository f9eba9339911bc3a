// How the log of template rules names a node: by its path, and in an input also by its file and line.
import { isElement, readTree, type TreeElement, type XmlReader, type XmlSource } from '@resultdoc/xml';
import { nextNode } from '../run/trees/document-order.js';
import { evaluate } from '../saxon.js';
import { ELEMENT, type EngineDocument, type EngineNode } from '../saxon-types.js';

const places = new WeakMap<EngineNode, string>();

const linesIn = (element: TreeElement): number[] => [
  element.line,
  ...element.children.filter(isElement).flatMap(linesIn),
];

/** The engine's trees keep no lines, so the text is read once more. */
export function notePlaces(
  document: EngineDocument,
  reader: XmlReader,
  source: XmlSource,
  data: Uint8Array | string,
): void {
  const lines = linesIn(readTree(reader, source, data).root);
  const elements: EngineNode[] = [];
  for (let node: EngineNode | null = document; node; node = nextNode(node, document))
    if (node.nodeType === ELEMENT) elements.push(node);
  places.set(document, source.name);
  // XInclude adds elements that the text does not have.
  const hasLines = lines.length === elements.length;
  for (const [index, element] of elements.entries())
    places.set(element, hasLines ? `${source.name}:${lines[index]}` : source.name);
}

const PATH = `$node ! (ancestor-or-self::*[1], .)[1], $node ! ('/' || string-join(ancestor-or-self::node()[not(. instance of document-node())] ! (
  if (self::*) then let $name := node-name(.), $before := count(preceding-sibling::*[node-name(.) eq $name])
    return name() || (if ($before or following-sibling::*[node-name(.) eq $name]) then '[' || $before + 1 || ']' else '')
  else if (. instance of attribute()) then '@' || name()
  else if (self::text()) then 'text()' else if (self::comment()) then 'comment()' else 'node()'), '/'))`;

export function describeNode(node: EngineNode): string {
  const [holder, path] = evaluate(PATH, { node: [node] });
  const place = places.get(holder as EngineNode);
  return place ? `${path} (${place})` : String(path);
}
