// Steps on the axes that go sideways. All that such a step could select, from any node, is kept in one list.
import { type Expression, type Step, unfiltered } from '@resultdoc/xpath';
import type { Editing } from '../../rewrite/rule.js';
import { inBrackets } from '../../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { kept } from '../loop-invariants/kept.js';
import { SIDEWAYS } from './axes.js';

/** The step under the predicates of a node, if it goes sideways. */
export function sidewaysStepOf(node: Expression): Step | undefined {
  const step = unfiltered(node);
  return step.kind === 'step' && SIDEWAYS.includes(step.axis) ? step : undefined;
}

/** XPath for the list. The `predicates` must be settled, and must neither count nor fail. */
export function keptList({ axis, test }: Step, predicates: Expression[], editing: Editing): string {
  const [anchor, down] = axis.endsWith('-sibling')
    ? ['..', 'child']
    : ['ancestor-or-self::node()[not(..)]', 'descendant'];
  const filters = predicates.map((predicate) => inBrackets(predicate, editing)).join('');
  const text = `${anchor}/${down}::${editing.expression.asWritten(test)}${filters}`;
  return kept(text, { anchor, parts: predicates, scans: 'level' }, editing);
}
