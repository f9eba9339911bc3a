import { nameOfGlobal } from '../../runtime-names.js';
// What a stylesheet may depend on without calling one of our run-time functions.

import type { Tracker } from '@resultdoc/xml';
import { attempt, parseExpression, visit, XPathSyntaxError } from '@resultdoc/xpath';
import type { Compiled } from '../../compiled.js';
import { FN, READING_OUTSIDE } from '../../stylesheet/names.js';

const TIMES_OF_DAY = ['current-dateTime', 'current-time'];

/** The prefixes of such a call are not known, so it is judged by its local name. */
export function noteCall(tracker: Tracker, local: string, where: string): void {
  if (READING_OUTSIDE.has(FN + local) || TIMES_OF_DAY.includes(local))
    tracker.note(['unseen', `${where} calls ${local}()`]);
  if (local !== 'current-date') return;
  tracker.note(['today']);
  tracker.note(['environment', 'SOURCE_DATE_EPOCH']);
}

/** For XPath that the engine is given while it runs, and that is not rewritten. */
export function noteXPath(tracker: Tracker, xpath: string, where: string): void {
  const tree = attempt(() => parseExpression(xpath));
  // The engine will refuse it too.
  if (tree instanceof XPathSyntaxError) return;
  visit(tree, (node) => {
    if (node.kind === 'call' || node.kind === 'function-reference') noteCall(tracker, node.name.local, where);
  });
}

export function noteStylesheet(tracker: Tracker, { contents, metadata }: Compiled): void {
  const [called] = contents.globals;
  if (called) tracker.note(['unseen', `the stylesheet calls the JavaScript function ${nameOfGlobal(called)}`]);
  if (!metadata?.notesDependencies)
    tracker.note(['unseen', 'the stylesheet was compiled by another program, or by an earlier release']);
  if (contents.interactive.includes('eval')) tracker.note(['unseen', 'the stylesheet calls ixsl:eval()']);
  if (contents.functions.includes('available-environment-variables'))
    tracker.note(['unseen', 'the stylesheet lists the environment variables']);
  if (contents.runtimeFunctions.includes('Clock')) return;
  for (const local of contents.functions.filter((each) => each === 'current-date' || TIMES_OF_DAY.includes(each)))
    noteCall(tracker, local, 'code that was compiled elsewhere, or by an earlier release,');
}
