// Given several values, the engine's key() gives the nodes of one after those of the other, with repeats.

import { callAfter, callOf } from '../../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { FN } from '../../stylesheet/names.js';

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    if (name !== `${FN}key` || arity < 2) return inner;
    return {
      call: (args) =>
        args[1]?.type.most === 'many' ? `${callAfter(inner, name, args)}/.` : inner && callOf(inner, args),
    };
  };
}

export const keyIsOutOfOrder: Rule = {
  name: 'key-is-out-of-order',
  // It must see the type of the values that the user wrote.
  after: ['close-numbers-look-equal'],
  aroundFunctions,
};
