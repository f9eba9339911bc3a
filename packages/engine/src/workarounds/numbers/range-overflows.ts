// The engine counts a range in 32 bits, so one between two long integers may come out empty.

import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';

const RANGE: OwnFunction = {
  name: 'to',
  cannotFail: true,
  params: { first: `${XS}integer?`, last: `${XS}integer?` },
  as: `${XS}integer*`,
  body: 'if (abs($first) lt 1000000000) then $first to $last else if ($last ge $first) then (0 to $last - $first) ! ($first + .) else ()',
};

const expressions: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'binary' || node.operator !== 'to' || context.compatible || typeOf(node.left).numbers === 'count')
    return undefined;
  return `(${ownCall(RANGE, [expression.textOf(node.left), expression.textOf(node.right)], context)})`;
};

export const rangeOverflows: Rule = { name: 'range-overflows', expressions };
