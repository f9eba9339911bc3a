// The engine counts the milliseconds and the months of a duration in doubles, so a very long one loses digits. And it takes the
// year 0 for one with no leap day. Such a constant is refused. Data that is meant to be a date or a duration has none.

import { childrenOf } from '@resultdoc/xpath';
import { failure } from '../../rewrite/calls.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { atomicTypeName } from '../../stylesheet/declared-types.js';
import { XS } from '../../stylesheet/names.js';
import { calledAt } from '../../stylesheet/positions.js';

const CHECKED = ['date', 'dateTime', 'duration', 'dayTimeDuration', 'yearMonthDuration'].map((local) => XS + local);
const DURATION = /^\s*-?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?\s*$/;

function isBeyondTheEngine(text: string): boolean {
  const [years = 0, months = 0, days = 0, hours = 0, minutes = 0, seconds = 0] = (
    DURATION.exec(text)?.slice(1) ?? []
  ).map((part) => Number(part ?? 0));
  const milliseconds = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;
  return Math.max(years * 12 + months, milliseconds) > Number.MAX_SAFE_INTEGER || /^\s*-?0000-02-29/.test(text);
}

const expressions: NodeRewrite = (node, { code }) => {
  const [operand] = childrenOf(node);
  const isCast = node.kind === 'type-test' && node.operator.startsWith('cast');
  const type = isCast ? atomicTypeName(node.type, code.setting.namespaces) : calledAt({ node, code });
  if (operand?.kind !== 'literal' || !CHECKED.includes(type ?? '') || !isBeyondTheEngine(operand.value))
    return undefined;
  if (isCast && node.operator === 'castable') return 'false()';
  return failure(
    type?.endsWith('uration') ? 'FODT0002' : 'FODT0001',
    `"${operand.value}" is beyond what SaxonJS can hold`,
  );
};

export const farValueOverflows: Rule = { name: 'far-value-overflows', servesWhileCompiling: true, expressions };
