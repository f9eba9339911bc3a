// The engine's UCA collations have no true keys, so it groups by code point. The hook gives it one of our collations
// instead.
import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { CODEPOINT, firstKnownCollation } from '../../collation-uris.js';
import { hook } from '../../hook-names.js';
import { stringLiteral } from '../../params.js';
import type { ElementRule, FunctionRule } from '../rewrite/context.js';
import { fixedValue, templateToXPath } from '../rewrite/value-templates.js';
import { isXsl, standardAttribute } from '../xslt-tree.js';
import { FN, XS } from './calls.js';

/** Where each function takes its collation. Those that search in a string need the engine's own kind. */
const COMPARING = {
  'distinct-values': 1,
  'collation-key': 1,
  min: 1,
  max: 1,
  sort: 1,
  'index-of': 2,
  'deep-equal': 2,
  compare: 2,
};
const SEARCHING = ['contains', 'contains-token', 'starts-with', 'ends-with', 'substring-before', 'substring-after'];
const POSITIONS = new Map([
  ...Object.entries(COMPARING).map(([local, position]) => [FN + local, position] as const),
  ...SEARCHING.map((local) => [FN + local, 2] as const),
  ['Q{http://www.w3.org/2005/xpath-functions/array}sort', 1],
]);

const ours = (uri: string, searches = false): string => `${hook('Collation')}(${uri}, ${searches}())`;

export const collatedFunctions: FunctionRule = (name, arity, { collation }) => {
  const isDefault = collation !== CODEPOINT;
  const literal = stringLiteral(collation);
  if (name === `${FN}default-collation` && arity === 0) return isDefault ? { call: () => literal } : undefined;
  const position = POSITIONS.get(name);
  if (position === undefined || arity < position || (arity === position && !isDefault)) return undefined;
  const searches = SEARCHING.includes(name.slice(FN.length));
  return {
    call(args) {
      const given = args[position]?.trim() ?? '()';
      if (!isDefault && (given === '()' || given.slice(1, -1) === CODEPOINT)) return `${name}(${args.join(', ')})`;
      // Only sort() may be given an empty sequence, which stands for the default.
      const type = `${XS}string${name.endsWith('}sort') || arity === position ? '?' : ''}`;
      const chosen = `function($uri as ${type}) { ${ours(`($uri, ${literal})[1]`, searches)} }(${given})`;
      return `${name}(${args.toSpliced(position, 1, chosen).join(', ')})`;
    },
  };
};

export const choosesOrder = (element: TreeElement): boolean =>
  element.attributes.some(({ name }) => /^_?(?:collation|lang|case-order)$/.test(name));

export const collatedInstructions: ElementRule = (element, context) => {
  const groupsByValue =
    isXsl(element, 'for-each-group') && element.attributes.some(({ name }) => /^_?group-(?:by|adjacent)$/.test(name));
  if (!groupsByValue && !isXsl(element, 'sort', 'merge-key')) return undefined;
  const own = attributeOf(element, 'collation');
  if (own === undefined) {
    if (context.collation === CODEPOINT || choosesOrder(element)) return undefined;
    return withAttributes(element, { collation: `{${ours(stringLiteral(context.collation))}}` });
  }
  if (fixedValue(own) === CODEPOINT) return undefined;
  return withAttributes(element, { collation: `{${ours(templateToXPath(own, element, context))}}` });
};

/** The compiler knows none of Saxon's collation URIs. */
export function defaultCollationAttribute(element: TreeElement): TreeElement | undefined {
  const list = standardAttribute(element, 'default-collation');
  const value = list?.includes('saxon.sf.net') ? firstKnownCollation(list) : undefined;
  if (!value) return undefined;
  const attributes = element.attributes.map((item) => (item.local === 'default-collation' ? { ...item, value } : item));
  return { ...element, attributes };
}
