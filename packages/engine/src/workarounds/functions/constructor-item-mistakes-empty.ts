// As an item, a constructor function such as xs:double#1 crashes on the empty sequence, or makes NaN of it. So it is
// called only for a value.

import type { Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';

const LISTS = /}(?:ENTITIES|IDREFS|NMTOKENS)$/;

export const constructorItemMistakesEmpty: Rule = {
  name: 'constructor-item-mistakes-empty',
  aroundExpressions(text, node, { code }) {
    const isItem =
      (node.kind === 'function-reference' && node.arity === 1) ||
      (node.kind === 'call' && node.args.length === 1 && node.args[0]?.kind === 'placeholder');
    const name = isItem ? code.functionName(node.name) : undefined;
    if (!name?.startsWith(XS)) return undefined;
    return `(function($value as ${XS}anyAtomicType?) as ${LISTS.test(name) ? 'item()*' : `${name}?`} { $value ! (${text})(.) })`;
  },
};
