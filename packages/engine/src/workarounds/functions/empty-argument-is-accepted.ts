// The engine does not check that these arguments are there. If one is empty, index-of() gives a value, and substring() may crash.

import { callAfter } from '../../rewrite/calls.js';
import { checked } from '../../rewrite/checks.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { FN } from '../../stylesheet/names.js';

const REQUIRED = new Map([
  [`${FN}substring`, [undefined, 'xs:double', 'xs:double']],
  [`${FN}index-of`, [undefined, 'xs:anyAtomicType']],
]);

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    const types = context.compatible ? undefined : REQUIRED.get(name);
    if (!types) return inner;
    return {
      params: inner?.params ?? [],
      call(args) {
        const toCheck = types.map((type, index) => (args[index]?.type.mayBeEmpty ? type : undefined));
        return inner || toCheck.some(Boolean)
          ? callAfter(inner, name, checked(name, args, toCheck, context))
          : undefined;
      },
    };
  };
}

export const emptyArgumentIsAccepted: Rule = { name: 'empty-argument-is-accepted', aroundFunctions };
