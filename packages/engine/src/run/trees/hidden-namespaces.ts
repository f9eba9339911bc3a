// In the engine's trees, an element always has the namespaces of its parent. To take one away, we declare a marker: a prefix of
// ours, made from the real one and bound to the same URI. The engine copies and inherits that as it does any other. The serializer
// and the functions that ask for namespaces leave out both the marker and what it hides.

import { XMLNS_NAMESPACE } from '@resultdoc/xml';
import { newDocument } from '../../saxon.js';
import type { EngineNode, Item } from '../../saxon-types.js';
import { DOCUMENT, FRAGMENT } from '../../saxon-types.js';
import { childrenOf, isElementPiece, type Piece } from '../../serialize/sequence.js';
import { attributesOf } from './attributes.js';
import { declarationsAt } from './declarations.js';

const MARKER = 'resultdoc-hides.';
/** What a marker is bound to where the real prefix is in scope again. */
const NOTHING = 'urn:resultdoc:nothing';

let isInUse = false;

const prefixIn = (declaration: string): string => declaration.slice('xmlns:'.length);

/** By their prefixes, as the engine sees them. */
function engineBindings(element: EngineNode): Map<string, string> {
  return new Map([...(declarationsAt(element) ?? [])].map(([name, uri]) => [prefixIn(name), uri]));
}

const isUsedInName = (element: EngineNode, prefix: string): boolean =>
  (element.prefix ?? '') === prefix || attributesOf(element).some((each) => prefix !== '' && each.prefix === prefix);

/** For a binding that the engine has. XML 1.1 takes a prefix away by binding it to nothing. */
export function isInScope(element: EngineNode, prefix: string, uri: string): boolean {
  if (uri === '' || prefix.startsWith(MARKER)) return false;
  return !isInUse || engineBindings(element).get(MARKER + prefix) !== uri || isUsedInName(element, prefix);
}

const bindingsAt = (element: EngineNode): Array<[string, string]> =>
  [...engineBindings(element)].filter(([prefix, uri]) => prefix !== 'xml' && isInScope(element, prefix, uri));

const elementsIn = (nodes: Piece[]): EngineNode[] => nodes.filter(isElementPiece);

function declare(element: EngineNode, prefix: string, value: string): void {
  const attribute = newDocument(undefined).createAttributeNS(XMLNS_NAMESPACE, `xmlns:${prefix}`);
  element.setAttributeNode(Object.assign(attribute, { value, nodeValue: value }));
}

function hide(copy: EngineNode, original: EngineNode, inherited: Array<[string, string]>): void {
  const own = new Map(bindingsAt(original));
  const present = engineBindings(copy);
  for (const [prefix, uri] of inherited) {
    const value = own.has(prefix) ? NOTHING : uri;
    if (own.has(prefix) ? present.get(MARKER + prefix) !== uri : present.get(MARKER + prefix) === uri) continue;
    if (own.has(prefix) || present.get(prefix) === uri) declare(copy, MARKER + prefix, value);
  }
  const originals = elementsIn(childrenOf(original));
  for (const [index, child] of elementsIn(childrenOf(copy)).entries())
    hide(child, originals[index] as EngineNode, inherited);
}

/** `content` gives what the children of a new element are copies of. Each loses the namespaces that it has only from that element. */
export function hideInherited(element: EngineNode, content: () => Item[]): void {
  const inherited = bindingsAt(element);
  const children = elementsIn(childrenOf(element));
  if (children.every((child) => inherited.every(([prefix]) => isUsedInName(child, prefix)))) return;
  isInUse = true;
  const nodes = content() as EngineNode[];
  const originals = elementsIn(
    nodes.flatMap((node) => ([DOCUMENT, FRAGMENT].includes(node.nodeType) ? childrenOf(node) : node)),
  );
  for (const [index, child] of children.entries()) hide(child, originals[index] as EngineNode, inherited);
}

/** The bindings that the serializer has found for an element, without the markers. What is hidden is bound to nothing. */
export function withoutHidden(element: EngineNode, found: Array<[string, string]>): Array<[string, string]> {
  if (!isInUse) return found;
  const all = engineBindings(element);
  const marked = [...all.keys()]
    .filter((prefix) => prefix.startsWith(MARKER))
    .map((marker) => marker.slice(MARKER.length));
  const stated = marked.map((prefix): [string, string] => {
    const uri = all.get(prefix) ?? '';
    return [prefix, isInScope(element, prefix, uri) ? uri : ''];
  });
  return [...found.filter(([prefix]) => !prefix.startsWith(MARKER) && !marked.includes(prefix)), ...stated];
}
