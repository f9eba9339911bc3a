// function-available() and element-available() know what the rules add.

import { expandName, stringLiteral } from '../params.js';
import type { Argument } from '../rewrite/argument.js';
import { call, firstOnly } from '../rewrite/calls.js';
import type { Context, Rule } from '../rewrite/rule.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { FN, spellingsOf } from '../stylesheet/names.js';
import { FUNC } from '../stylesheet/xslt-tree.js';
import { FILE_ARITIES } from './expath-file/rule.js';
import { OUTPUT_EXTENSIONS } from './exslt/documents.js';
import { DYN_EVALUATE } from './exslt/evaluate/rule.js';
import { aritiesOf } from './exslt/functions/library/library-function.js';
import { LIBRARY, NODE_SETS } from './exslt/functions/rule.js';
import { paramsOf, userFunctionsOf } from './exslt/user-functions.js';

/** The arities of each function that is added. */
function addedFunctions(stylesheet: Stylesheet): Map<string, number[]> {
  const added = new Map([...LIBRARY].map(([name, definition]) => [name, aritiesOf(definition)]));
  // Stylesheets ask for these to learn which processor runs them, and then go on to use more of that one's extensions.
  for (const name of NODE_SETS) added.delete(name);
  added.set(DYN_EVALUATE, [1]);
  for (const [name, arities] of FILE_ARITIES) added.set(name, arities);
  for (const [name, declarations] of stylesheet.once(userFunctionsOf)) {
    const most = Math.max(...declarations.map((declaration) => paramsOf(declaration).length));
    added.set(name, [...Array(most + 1).keys()]);
  }
  return added;
}

const ADDED_ELEMENTS = new Map(
  [...OUTPUT_EXTENSIONS, `Q{${FUNC}}function`, `Q{${FUNC}}result`].map((name) => [name, []]),
);

function answer(ask: string, added: Map<string, number[]>, args: Argument[], context: Context): string | undefined {
  const [name, arity] = args;
  if (name?.literal !== undefined) {
    const arities = added.get(expandName(name.literal, context.namespaces) ?? '');
    return arities && (arity === undefined ? 'true()' : `(${arity}) = (${arities.join(', ')})`);
  }
  // A computed name can be one of ours only with a prefix that is declared here.
  const entries = [...added].flatMap(([each, arities]) => {
    const spellings = spellingsOf(each, context.namespaces);
    const test = arity === undefined ? 'true()' : `(${arities.join(', ')})`;
    return spellings.length > 1 ? spellings.map((spelling) => `${stringLiteral(spelling)}: ${test}`) : [];
  });
  if (entries.length === 0) return undefined;
  const found = `map { ${entries.join(', ')} }(normalize-space((${name})${firstOnly(context)}))`;
  return `${arity === undefined ? found : `${found} = (${arity})`} or ${call(ask, args)}`;
}

export const availability: Rule = {
  name: 'availability',
  servesWhileCompiling: true,
  functions(name, arity, context) {
    if (name === `${FN}function-available` && (arity === 1 || arity === 2))
      return { call: (args) => answer(name, context.stylesheet.once(addedFunctions), args, context) };
    if (name === `${FN}element-available` && arity === 1)
      return { call: (args) => answer(name, ADDED_ELEMENTS, args, context) };
    return undefined;
  },
};
