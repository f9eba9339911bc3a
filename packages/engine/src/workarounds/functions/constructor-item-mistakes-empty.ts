// As an item, a constructor function such as xs:double#1 crashes on the empty sequence, or makes NaN of it. So it is
// called only for a value. xs:QName#1 is left alone, as it must keep the prefixes that it was made with.

import type { Rule } from '../../rewrite/rule.js';
import { XS } from '../../stylesheet/names.js';

/** These name no type that a function may return. */
const NOT_ATOMIC = /}(?:ENTITIES|IDREFS|NMTOKENS|error)$/;

export const constructorItemMistakesEmpty: Rule = {
  name: 'constructor-item-mistakes-empty',
  aroundExpressions(text, node, { code }) {
    const isItem =
      (node.kind === 'function-reference' && node.arity === 1) ||
      (node.kind === 'call' && node.args.length === 1 && node.args[0]?.kind === 'placeholder');
    const name = isItem ? code.functionName(node.name) : undefined;
    if (!name?.startsWith(XS) || name === `${XS}QName`) return undefined;
    return `(function($value as ${XS}anyAtomicType?) as ${NOT_ATOMIC.test(name) ? 'item()*' : `${name}?`} { $value ! (${text})(.) })`;
  },
};
