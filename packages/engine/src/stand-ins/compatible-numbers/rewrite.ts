// XPath 1.0 turns an argument into a number where one is wanted. The engine often makes NaN of a node instead.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import type { ElementRule, FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import { isOne } from '../../stylesheet/types.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

/** The arguments of each function that are numbers, counted from 0. */
const NUMERIC = new Map(
  Object.entries({
    substring: [1, 2],
    subsequence: [1, 2],
    'format-number': [0],
    floor: [0],
    ceiling: [0],
    round: [0],
    'round-half-to-even': [0],
    abs: [0],
  }).map(([local, positions]) => [FN + local, positions]),
);

/** An integer stays one, as a large double would be written with an exponent. */
const asNumber = (xpath: Argument | string): string =>
  `(data((${xpath})), '')[1] ! (if (. instance of ${XS}numeric) then . else number(.))`;

const numericArguments: FunctionRule = (name, _, { compatible }) => {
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

const numberValue: ElementRule = (element, { compatible }) => {
  const value = compatible && isXsl(element, 'number') ? attributeOf(element, 'value') : undefined;
  return value === undefined ? undefined : withAttributes(element, { value: asNumber(value) });
};

export const compatibleNumbers: StandIn = { functions: numericArguments, elements: [numberValue] };
