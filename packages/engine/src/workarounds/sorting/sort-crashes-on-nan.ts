// The engine's sort() crashes when it compares NaN with a decimal. So where both may occur, each key is ranked first.

import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { FN, XS } from '../../stylesheet/names.js';
import { isExact, mayBeExact } from '../../stylesheet/types.js';

const RANKED = `function($item) { data($item) ! (if (. instance of ${XS}double and string(.) eq 'NaN') then (0, 0) else (1, .)) }`;

const functions: FunctionRewrite = (name, arity) =>
  name === `${FN}sort` && arity === 1
    ? {
        call: ([items]) =>
          items && mayBeExact(items.type) && !isExact(items.type) ? `sort(${items}, (), ${RANKED})` : undefined,
      }
    : undefined;

export const sortCrashesOnNan: Rule = {
  name: 'sort-crashes-on-nan',
  // With a default collation, that rule writes the call.
  after: ['collations'],
  functions,
};
