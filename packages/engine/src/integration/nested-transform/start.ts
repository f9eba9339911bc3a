// Turns the options of fn:transform that say where a stylesheet starts into the engine's own.

import { membersOf } from '../../run/items.js';
import type { Shared } from '../../run/shared.js';
import { evaluate } from '../../saxon.js';
import type { EngineArray } from '../../saxon-types.js';
import { ELEMENT, type EngineDocument, type EngineNode, type Item } from '../../saxon-types.js';
import type { StripRule } from '../../sef/declarations.js';
import { childrenOf, isElementPiece } from '../../serialize/sequence.js';
import { buildDocument } from './copies.js';
import type { TransformRequest } from './request.js';

/** The node of `$copy` that stands where the context node does in its own tree. */
const COUNTERPART = `fold-left(ancestor-or-self::node()[..], $copy, function($parent, $node) {
  if ($node instance of attribute()) then $parent/@*[node-name() = node-name($node)]
  else $parent/node()[count($node/preceding-sibling::node()) + 1] })`;

function copyOfTree(root: EngineDocument): Item {
  const isElement = root.nodeType === ELEMENT;
  const copy = buildDocument(isElement ? [root] : childrenOf(root), root._saxonBaseUri);
  if (root._saxonDocUri) copy._saxonDocUri = root._saxonDocUri;
  return isElement ? (childrenOf(copy).find(isElementPiece) as EngineNode) : copy;
}

/** Finds an item in a copy of its tree. `copies` has each copy by its original, so items of one tree stay in one. */
function inCopy(item: Item, copies: Map<Item, Item>): Item {
  const [root] = evaluate('$item[. instance of node()]/root()[node()]', { item: [item] });
  if (!root) return item;
  const copy = copies.get(root) ?? copyOfTree(root as EngineDocument);
  copies.set(root, copy);
  return evaluate(COUNTERPART, { copy }, item)[0] as Item;
}

const STRIPPABLE = `.//text()[not(normalize-space())][parent::*][not(ancestor::*[@xml:space][1]/@xml:space = 'preserve')]`;

function stripSpace(root: Item, strip: StripRule): void {
  for (const text of evaluate(STRIPPABLE, {}, root) as EngineNode[]) {
    const parent = text.parentNode as EngineNode;
    if (strip(parent.namespaceURI ?? '', parent.localName)) parent.removeChild(text);
  }
}

export function startOptions(request: TransformRequest, { strip }: Shared): Record<string, unknown> {
  // White space is stripped from copies, as the trees are still the caller's.
  const copies = new Map<Item, Item>();
  const own = (item: Item): Item => (strip ? inCopy(item, copies) : item);
  const [source] = request.items('source-node').map(own);
  const [context] = request.items('global-context-item').map(own);
  const params = (name: string): object | undefined =>
    request.has(name) ? Object.fromEntries(request.entries(name)) : undefined;
  const initialTemplate = request.text('initial-template');
  const options = {
    // The engine gives a named template the source for its context.
    sourceNode: initialTemplate ? (context ?? source) : source,
    globalContextItem: context,
    initialSelection: request.has('initial-match-selection')
      ? request.items('initial-match-selection').map(own)
      : undefined,
    initialTemplate,
    initialMode: request.text('initial-mode'),
    initialFunction: request.text('initial-function'),
    functionParams: request.has('function-params')
      ? membersOf(request.items('function-params')[0] as EngineArray)
      : undefined,
    stylesheetParams: params('stylesheet-params'),
    templateParams: params('template-params'),
    tunnelParams: params('tunnel-params'),
  };
  if (strip) for (const copy of copies.values()) stripSpace(copy, strip);
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
