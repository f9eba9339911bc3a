// The engine's sort() crashes when it compares NaN with a decimal. So where both may occur, each key is ranked first.

import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import { isExact, mayBeExact } from '../../stylesheet/types.js';

const RANKED = `function($item) { data($item) ! (if (. instance of ${XS}double and string(.) eq 'NaN') then (0, 0) else (1, .)) }`;

const functions: FunctionRule = (name, arity) =>
  name === `${FN}sort` && arity === 1
    ? {
        call: ([items]) =>
          items && mayBeExact(items.type) && !isExact(items.type) ? `sort(${items}, (), ${RANKED})` : undefined,
      }
    : undefined;

export const sortedNaN: StandIn = { functions };
