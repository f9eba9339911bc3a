// The engine's sort() crashes when it compares NaN with a decimal. So where both may occur, each key is ranked first.

import { ungrouped } from '@resultdoc/xpath';
import { Argument } from '../../rewrite/argument.js';
import { closure, withArguments } from '../../rewrite/calls.js';
import type { Context, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { FN, XS } from '../../stylesheet/names.js';
import { ANY, isExact, mayBeExact, type Type, typesOf } from '../../stylesheet/types.js';

const SORT = `${FN}sort`;

const ranking = (keys: string): string =>
  `function($item) { data(${keys}) ! (if (. instance of ${XS}numeric and string(.) eq 'NaN') then (0, 0) else (1, .)) }`;

const mayMix = (type: Type): boolean => mayBeExact(type) && !isExact(type);

const functions: FunctionRewrite = (name, arity) =>
  name === SORT && arity === 1
    ? { call: ([items]) => (items && mayMix(items.type) ? `sort(${items}, (), ${ranking('$item')})` : undefined) }
    : undefined;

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
    name === SORT && arity === 3
      ? withArguments(others(name, arity, context), name, (args) => withRankedKey(args, context))
      : others(name, arity, context),
};
