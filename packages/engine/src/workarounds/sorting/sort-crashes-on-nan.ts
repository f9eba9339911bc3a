// The engine's sort() and array:sort() crash when they compare NaN with a decimal. So where both may occur, each key is ranked first.

import { ungrouped } from '@resultdoc/xpath';
import { Argument } from '../../rewrite/argument.js';
import { closure, withArguments } from '../../rewrite/calls.js';
import type { Context, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { ARRAY, FN, XS } from '../../stylesheet/names.js';
import { ANY, isExact, mayBeExact, type Type, typesOf } from '../../stylesheet/types.js';

const [SORT, ARRAY_SORT] = [`${FN}sort`, `${ARRAY}sort`];

const ranking = (keys: string): string =>
  `function($item) { data(${keys}) ! (if (. instance of ${XS}numeric and string(.) eq 'NaN') then (0, 0) else (1, .)) }`;

const mayMix = (type: Type): boolean => mayBeExact(type) && !isExact(type);

const functions: FunctionRewrite = (name, arity) => {
  if ((name !== SORT && name !== ARRAY_SORT) || arity !== 1) return undefined;
  // The model knows no types of an array's members.
  return {
    call: ([items]) =>
      items && (name === ARRAY_SORT || mayMix(items.type)) ? `${name}(${items}, (), ${ranking('$item')})` : undefined,
  };
};

function typeOfKeys({ source }: Argument, { stylesheet }: Context): Type {
  const key = source && ungrouped(source.node);
  return source && key?.kind === 'inline-function' && key.body
    ? stylesheet.once(typesOf).of(key.body, source.code)
    : ANY;
}

function withRankedKey(args: Argument[], context: Context): Argument[] | undefined {
  const key = args[2] as Argument;
  return mayMix(typeOfKeys(key, context))
    ? args.with(2, new Argument(closure({ $key: `${key}` }, ranking('$key($item)'))))
    : undefined;
}

export const sortCrashesOnNan: Rule = {
  name: 'sort-crashes-on-nan',
  // With a default collation, that rule writes the call.
  after: ['collations'],
  functions,
  aroundFunctions: (others) => (name, arity, context) =>
    (name === SORT || name === ARRAY_SORT) && arity === 3
      ? withArguments(others(name, arity, context), name, (args) => withRankedKey(args, context))
      : others(name, arity, context),
};
