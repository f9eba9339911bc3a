// A thunk is a function that gives the value of a variable. It is called when the variable is first read.

import type { Expression } from '@resultdoc/xpath';
import { holds } from '@resultdoc/xpath';
import { contentOf, fill, isFilled, NEW_CELL } from '../../../integration/cells.js';
import { closure } from '../../../rewrite/calls.js';
import type { OwnFunction } from '../../../rewrite/own-functions.js';
import type { Editing } from '../../../rewrite/rule.js';
import { ownName } from '../../../runtime-names.js';
import type { Piece } from '../../../stylesheet/focus.js';
import { usesFocus } from '../../../stylesheet/focus.js';
import { standard } from '../../../stylesheet/names.js';
import { capturedBy } from '../closure-loses-variables.js';

/** An inline function has none of this context. */
const OF_THE_CONTEXT = standard(`position last current current-group current-grouping-key current-merge-group
  current-merge-key regex-group accumulator-before accumulator-after function-lookup`);
export const canBeThunk = ({ node, code }: Piece): boolean =>
  !holds(node, (part) => part.kind === 'function-reference' || code.isCallOf(part, OF_THE_CONTEXT));

/** `text` is what the other rules have made of `node`. */
export function thunk(text: string, node: Expression, editing: Editing): string {
  const focus = `$${ownName('focus')}`;
  const values = Object.fromEntries(capturedBy(node, editing).map((variable) => [variable, variable]));
  const needsFocus = usesFocus(node, editing.code);
  const body = needsFocus ? `${focus} ! (${text})` : text;
  const inline = `function() { ${body} }`;
  return `(map { 0: ${NEW_CELL}, 1: ${closure(needsFocus ? { ...values, [focus]: '.' } : values, inline)} })`;
}

export const FORCE: OwnFunction = {
  name: 'variable',
  cannotFail: true,
  params: { thunk: 'map(*)' },
  body: `if (${isFilled('$thunk(0)')}) then ${contentOf('$thunk(0)')} else ${fill('$thunk(0)', '$thunk(1)()')}`,
};
