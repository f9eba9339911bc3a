// Where a sequence or a conditional mixes a URI or untyped text with another atomic type, the compiler forgets to convert those
// for a function that needs a string. It knows no type of what comes out of an array, and then does convert.
import type { Rule } from '../../rewrite/rule.js';

export const mixedStringsAreNotConverted: Rule = {
  name: 'mixed-strings-are-not-converted',
  servesWhileCompiling: true,
  aroundExpressions(text, node, { typeOf }) {
    const isMixed = (node.kind === 'sequence' || node.kind === 'if') && typeOf(node).needsConversion;
    return isMixed ? `[(${text})]?*` : undefined;
  },
};
