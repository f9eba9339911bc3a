// XPath 1.0 turns an argument into a number where one is wanted. The engine often makes NaN of a node instead.
import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { ElementRule, FunctionRule } from '../rewrite/context.js';
import { isXsl } from '../xslt-tree.js';
import { FN, XS } from './calls.js';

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
function asNumber(xpath: string): string {
  if (/^\s*[\d.]+\s*$/.test(xpath)) return xpath;
  return `(data((${xpath})), '')[1] ! (if (. instance of ${XS}numeric) then . else number(.))`;
}

export const numericArguments: FunctionRule = (name, _, { compatible }) => {
  const positions = compatible ? NUMERIC.get(name) : undefined;
  if (!positions) return undefined;
  return {
    call: (args) =>
      `${name}(${args.map((arg, index) => (positions.includes(index) ? asNumber(arg) : arg)).join(', ')})`,
  };
};

export const numberValue: ElementRule = (element, { compatible }) => {
  const value = compatible && isXsl(element, 'number') ? attributeOf(element, 'value') : undefined;
  return value === undefined ? undefined : withAttributes(element, { value: asNumber(value) });
};
