// Where each node of an expression stands: in which other node, in which code, and in which element.

import type { TreeElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { childrenOf } from '@resultdoc/xpath';
import type { Code } from './code.js';
import type { Piece } from './focus.js';
import type { Entry, Stylesheet } from './model.js';
import { hasAttribute, isUserFunction, isXsl } from './xslt-tree.js';

export interface Position {
  node: Expression;
  /** Undefined for the root of a tree. */
  parent: Expression | undefined;
  code: Code;
  /** Undefined for XPath that stands in no module. */
  entry: Entry | undefined;
  /** The name of the attribute that holds the code. Undefined for a text value template. */
  attribute: string | undefined;
}

/** To be asked with `once`. */
export function positionsOf({ entries, loneCode }: Stylesheet): ReadonlyMap<Expression, Position> {
  const positions = new Map<Expression, Position>();
  function add(node: Expression, place: Omit<Position, 'node'>): void {
    positions.set(node, { ...place, node });
    for (const child of childrenOf(node)) add(child, { ...place, parent: node });
  }
  function addCode(code: Code, entry?: Entry, attribute?: string): void {
    for (const tree of code.trees) add(tree, { parent: undefined, code, entry, attribute });
  }
  for (const entry of entries)
    for (const [holder, code] of entry.code) addCode(code, entry, 'value' in holder ? holder.name : undefined);
  for (const code of loneCode) addCode(code);
  return positions;
}

/** The expanded name of the function that a node calls. Undefined if it is no call. */
export const calledAt = ({ node, code }: Piece): string | undefined =>
  node.kind === 'call' ? code.functionName(node.name) : undefined;

/** The same, for the node that this one is an argument of. */
export const calledAround = ({ parent, code }: Position): string | undefined =>
  parent && calledAt({ node: parent, code });

const PASSING_ON = `if choose when otherwise for-each for-each-group iterate sequence try catch fork analyze-string
  matching-substring non-matching-substring merge merge-action source-document perform-sort where-populated on-empty
  on-non-empty on-completion break`.split(/\s+/);

/** The nearest element around an instruction that does more than pass its items on. */
export const receiverOf = ({ parent }: Entry): Entry | undefined =>
  parent && isXsl(parent.element, ...PASSING_ON) ? receiverOf(parent) : parent;

/** The instructions whose select attribute gives the items that they return. */
export const returnsSelection = (element: TreeElement): boolean =>
  isXsl(element, 'sequence', 'copy-of', 'try', 'catch', 'perform-sort', 'break') ||
  isXsl(element, 'on-empty', 'on-non-empty', 'on-completion');

export const isBinder = (element: TreeElement): boolean => isXsl(element, 'variable', 'param', 'with-param');

/** Whether an element makes nodes or text of the items of its content, and does not keep them as they are. */
export function buildsNodes(element: TreeElement): boolean {
  if (isBinder(element)) return !hasAttribute(element, 'as');
  return !isUserFunction(element) && !isXsl(element, 'template', 'function', 'map', 'map-entry', 'sort', 'key');
}

/** The top-level element that an element is in. */
export const declarationOf = (entry: Entry): Entry => (entry.parent?.parent ? declarationOf(entry.parent) : entry);
