// function-available() and element-available() know what the stand-ins add.
import { expandName, stringLiteral } from '../../params.js';
import type { Context, FunctionRule } from '../rewrite/context.js';
import { FN, firstOnly, literalValue } from './calls.js';
import { spellingsOf } from './collated-keys.js';
import { FILE_ARITIES } from './expath-file.js';
import { DYN_EVALUATE } from './exslt/dynamic.js';
import { LIBRARY } from './exslt/library.js';
import { aritiesOf } from './exslt/library-function.js';
import { OUTPUT_EXTENSIONS } from './exslt/output-instructions.js';
import { FUNC, paramsOf } from './exslt/user-functions.js';

/** The arities of each function that is added. */
function addedFunctions({ survey }: Context): Map<string, number[]> {
  const added = new Map([...LIBRARY].map(([name, definition]) => [name, aritiesOf(definition)]));
  added.set(DYN_EVALUATE, [1]);
  for (const [name, arities] of FILE_ARITIES) added.set(name, arities);
  for (const [name, declarations] of survey.userFunctions) {
    const most = Math.max(...declarations.map((declaration) => paramsOf(declaration).length));
    added.set(name, [...Array(most + 1).keys()]);
  }
  return added;
}

const addedElements = (): Map<string, number[]> =>
  new Map([...OUTPUT_EXTENSIONS, `Q{${FUNC}}function`, `Q{${FUNC}}result`].map((name) => [name, []]));

function answer(ask: string, added: Map<string, number[]>, args: string[], context: Context): string {
  const [name = '', arity] = args;
  const own = `${ask}(${args.join(', ')})`;
  const literal = literalValue(name);
  if (literal !== undefined) {
    const arities = added.get(expandName(literal, context.namespaces) ?? '');
    if (!arities) return own;
    return arity === undefined ? 'true()' : `(${arity}) = (${arities.join(', ')})`;
  }
  // A computed name can be one of ours only with a prefix that is declared here.
  const entries = [...added].flatMap(([each, arities]) => {
    const spellings = spellingsOf(each, context);
    const test = arity === undefined ? 'true()' : `(${arities.join(', ')})`;
    return spellings.length > 1 ? spellings.map((spelling) => `${stringLiteral(spelling)}: ${test}`) : [];
  });
  if (entries.length === 0) return own;
  const found = `map { ${entries.join(', ')} }(normalize-space((${name})${firstOnly(context)}))`;
  return `${arity === undefined ? found : `${found} = (${arity})`} or ${own}`;
}

export const availability: FunctionRule = (name, arity, context) => {
  if (name === `${FN}function-available` && (arity === 1 || arity === 2))
    return { call: (args) => answer(name, addedFunctions(context), args, context) };
  if (name === `${FN}element-available` && arity === 1)
    return { call: (args) => answer(name, addedElements(), args, context) };
  return undefined;
};
