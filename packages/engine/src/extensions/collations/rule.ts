// The engine's UCA collations have no true keys, so it groups by code point. The run-time function gives it one of our
// collations instead.

import { type TreeElement, withAttributes } from '@resultdoc/xml';
import { stringLiteral } from '../../params.js';
import { call } from '../../rewrite/calls.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { runtimeName } from '../../runtime-names.js';
import { CODEPOINT, firstKnownCollation } from '../../stylesheet/collation-uris.js';
import { FN, localOf } from '../../stylesheet/names.js';
import { hasAttribute, isXsl, standardAttribute } from '../../stylesheet/xslt-tree.js';
import type { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;

/**
 * The position of each function's collation argument. The functions that search in a string need the engine's own kind
 * of collation.
 */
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

const ours = (uri: string, searches = false): string => `${js('Collation')}(${uri}, ${searches}())`;

const collatedFunctions: FunctionRewrite = (name, arity, { collation }) => {
  const isDefault = collation !== CODEPOINT;
  const literal = stringLiteral(collation);
  if (name === `${FN}default-collation` && arity === 0) return isDefault ? { call: () => literal } : undefined;
  const position = POSITIONS.get(name);
  if (position === undefined || arity < position || (arity === position && !isDefault)) return undefined;
  const searches = SEARCHING.includes(name.slice(FN.length));
  // Only sort() may be given an empty sequence, which stands for the default.
  const type = localOf(name) === 'sort' ? 'xs:string?' : 'xs:string';
  return {
    params: [...Array<undefined>(position), type],
    call(args) {
      const given = args[position];
      if (!isDefault && (given?.isEmpty || given?.literal === CODEPOINT)) return undefined;
      const chosen = ours(given ? `string((data(${given}), ${literal})[1])` : literal, searches);
      return call(name, args.map(String).toSpliced(position, 1, chosen));
    },
  };
};

export const choosesOrder = (element: TreeElement): boolean => hasAttribute(element, 'collation', 'lang', 'case-order');

const collatedInstructions: ElementRewrite = (element, context) => {
  const groupsByValue = isXsl(element, 'for-each-group') && hasAttribute(element, 'group-by', 'group-adjacent');
  if (!groupsByValue && !isXsl(element, 'sort', 'merge-key')) return undefined;
  const own = ValueTemplate.of('collation', context);
  if (own === undefined) {
    if (context.collation === CODEPOINT || choosesOrder(element)) return undefined;
    return withAttributes(element, { collation: `{${ours(stringLiteral(context.collation))}}` });
  }
  if (own.fixed === CODEPOINT) return undefined;
  return withAttributes(element, { collation: `{${ours(own.xpath)}}` });
};

/** The compiler knows none of Saxon's collation URIs. */
export function defaultCollationAttribute(element: TreeElement): TreeElement | undefined {
  const list = standardAttribute(element, 'default-collation');
  const value = list?.includes('saxon.sf.net') ? firstKnownCollation(list) : undefined;
  if (!value) return undefined;
  const attributes = element.attributes.map((item) => (item.local === 'default-collation' ? { ...item, value } : item));
  return { ...element, attributes };
}

export const collations: Rule = {
  name: 'collations',
  after: ['unknown-attribute-is-refused'],

  lazyRuntime: { names: ['Collation', 'CollationKey'], load: () => import('./runtime.js') },
  functions: collatedFunctions,
  elements: [defaultCollationAttribute, collatedInstructions],
  roots: defaultCollationAttribute,
};
