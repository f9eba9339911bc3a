// XPath 1.0 turns an argument into a number where one is wanted. The engine often makes NaN of a node instead.

import type { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import { asNumber } from '../../rewrite/conversions.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { FN } from '../../stylesheet/names.js';
import { isOne } from '../../stylesheet/types.js';

/** The arguments of each function that are numbers, counted from 0. */
const NUMERIC = new Map(
  Object.entries({ substring: [1, 2], subsequence: [1, 2], floor: [0], ceiling: [0], round: [0], abs: [0] }).map(
    ([local, positions]) => [FN + local, positions],
  ),
);

const functions: FunctionRewrite = (name, _, { compatible }) => {
  const positions = compatible ? NUMERIC.get(name) : undefined;
  if (!positions) return undefined;
  const needsConverting = (arg: Argument, index: number): boolean =>
    positions.includes(index) && !isOne(arg.type, 'number');
  return {
    call: (args) =>
      args.some(needsConverting)
        ? call(
            name,
            args.map((arg, index) => (needsConverting(arg, index) ? asNumber(arg) : arg)),
          )
        : undefined,
  };
};

export const numbersAreNotConverted: Rule = {
  name: 'numbers-are-not-converted',
  // That rule converts the arguments of round() with a precision.
  after: ['round-gives-binary-digits'],
  functions,
};
