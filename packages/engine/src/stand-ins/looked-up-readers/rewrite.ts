// function-lookup() would give the engine's own doc() and its kin, which read any file. It gives ours instead.
import { ownName } from '../../hook-names.js';
import { Argument } from '../../rewrite/argument.js';
import { callAfter } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, localOf, namespaceOf, READING_FILES } from '../../stylesheet/names.js';

const [NAME, ARITY] = [`$${ownName('name')}`, `$${ownName('arity')}`];

const aroundFunctions =
  (others: FunctionRule): FunctionRule =>
  (name, arity, context) => {
    const standIn = others(name, arity, context);
    if (name !== `${FN}function-lookup` || arity !== 2) return standIn;
    const branches = [...READING_FILES].flatMap((reader) =>
      [1, 2].flatMap((count) => {
        const own = others(reader, count, context);
        const test = `${NAME} eq QName('${namespaceOf(FN)}', '${localOf(reader)}') and ${ARITY} = ${count}`;
        return own && 'lambda' in own ? `if (${test}) then ${own.lambda} else` : [];
      }),
    );
    // The engine checks the arguments, and says whether there is such a function.
    const found = callAfter(
      standIn,
      name,
      [NAME, ARITY].map((text) => new Argument(text)),
    );
    return {
      call: ([first, second]) =>
        `let ${NAME} := ${first}, ${ARITY} := ${second} return ${found} ! (${branches.join(' ')} .)`,
    };
  };

export const lookedUpReaders: StandIn = { aroundFunctions };
