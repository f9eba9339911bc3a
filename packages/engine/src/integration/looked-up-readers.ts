// function-lookup() would give the engine's own doc() and its kin, which read any file. It gives ours instead.

import { Argument } from '../rewrite/argument.js';
import { callAfter } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { ownName } from '../runtime-names.js';
import { FN, localOf, namespaceOf, READING_FILES } from '../stylesheet/names.js';

const [NAME, ARITY] = [`$${ownName('name')}`, `$${ownName('arity')}`];

const aroundFunctions =
  (others: FunctionRewrite): FunctionRewrite =>
  (name, arity, context) => {
    const replacement = others(name, arity, context);
    if (name !== `${FN}function-lookup` || arity !== 2) return replacement;
    const branches = [...READING_FILES].flatMap((reader) =>
      [1, 2].flatMap((count) => {
        const own = others(reader, count, context);
        const test = `${NAME} eq QName('${namespaceOf(FN)}', '${localOf(reader)}') and ${ARITY} = ${count}`;
        return own && 'lambda' in own ? `if (${test}) then ${own.lambda} else` : [];
      }),
    );
    // The engine checks the arguments, and says whether there is such a function.
    const found = callAfter(
      replacement,
      name,
      [NAME, ARITY].map((text) => new Argument(text)),
    );
    return {
      call: ([first, second]) =>
        `let ${NAME} := ${first}, ${ARITY} := ${second} return ${found} ! (${branches.join(' ')} .)`,
    };
  };

export const lookedUpReaders: Rule = {
  name: 'looked-up-readers',
  // It offers the functions as the other rules have left them.
  after: ['java-defaults'],
  aroundFunctions,
};
