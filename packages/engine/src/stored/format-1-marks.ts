// A file of format 1 puts U+FDD0 and U+FDD1 around text whose escaping is disabled, and an input can hold those too.
// So it is run twice, with its marks and without. The characters that only the first run has are the stylesheet's.

import { ResultDocError } from '@resultdoc/core';
import type { Pass } from '../run/results.js';
import { type EngineNode, type Item, TEXT } from '../saxon-types.js';
import { marked } from '../serialize/marks.js';

const LITERAL_MARK = /[\ufdd0\ufdd1]/;
const STRETCH = /([\ufdd0\ufdd1]*)([^\ufdd0\ufdd1]*)/g;

/**
 * The text nodes of a result, in order. A node that holds only marks is left out, as it may be in just one of the runs.
 */
function textNodesOf(items: Item[]): EngineNode[] {
  const found: EngineNode[] = [];
  function visit(node: EngineNode): void {
    if (node.nodeType === TEXT && /[^\ufdd0\ufdd1]/.test(node.data)) found.push(node);
    for (let child = node.firstChild; child; child = child.nextSibling) visit(child);
  }
  for (const item of items) visit(item as EngineNode);
  return found;
}

const textsOf = (items: Item[]): string[] => textNodesOf(items).map(({ data }) => data);

function mismatch(): ResultDocError {
  return new ResultDocError(
    'RDRN0004',
    'This file is from an earlier release, and cannot run safely. Compile it again',
  );
}

function remarked(withMarks: string, without: string): string {
  // Where the input has no such characters the runs need not agree, as they do not if the text tells the time.
  const plain = LITERAL_MARK.test(without) ? without : withMarks.replace(STRETCH, '$2');
  const ownCharacters = /[\ufdd0\ufdd1]*/y;
  let text = '';
  let at = 0;
  let isInside = false;
  for (const [, marks = '', rest = ''] of withMarks.matchAll(STRETCH)) {
    ownCharacters.lastIndex = at;
    const own = ownCharacters.exec(plain)?.[0] ?? '';
    if (!plain.startsWith(own + rest, at)) throw mismatch();
    at += own.length + rest.length;
    // The stylesheet's marks open and close in turn.
    if ((marks.length - own.length) % 2 !== 0) isInside = !isInside;
    text += own + (isInside ? marked(rest) : rest);
  }
  if (at < plain.length) throw mismatch();
  return text;
}

/** Marks in `items`, which the second run made, what the first one marked. */
function moveMarks(withMarks: string[], items: Item[]): void {
  if (!withMarks.some((text) => LITERAL_MARK.test(text))) return;
  const nodes = textNodesOf(items);
  if (nodes.length !== withMarks.length) throw mismatch();
  for (const [index, text] of withMarks.entries()) {
    const node = nodes[index] as EngineNode;
    if (LITERAL_MARK.test(text)) node.data = remarked(text, node.data);
  }
}

/** Runs a transformation twice. `real` is how its results and messages are to be delivered. */
export function runWithLiteralMarks(run: (pass: Pass) => void, real: Pass): void {
  const withMarks: string[][] = [];
  let failure: { error: unknown } | undefined;
  try {
    run({ unescaping: 'ignored', deliver: (_, items) => void withMarks.push(textsOf(items)), say: () => {} });
  } catch (error) {
    // The second run reports it, with the messages that came before.
    failure = { error };
  }
  const deliver: Pass['deliver'] = (result, items) => {
    if (failure) return;
    moveMarks(withMarks.shift() ?? [], items);
    real.deliver(result, items);
  };
  run({ unescaping: 'refused', deliver, say: real.say });
  if (failure) throw failure.error;
}
