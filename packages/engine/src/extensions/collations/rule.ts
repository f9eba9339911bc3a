// The engine's UCA collations have no true keys, so it groups by code point. The run-time function gives it one of our
// collations instead.

import { type TreeElement, withAttributes } from '@resultdoc/xml';
import { stringLiteral } from '../../params.js';
import { call } from '../../rewrite/calls.js';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { runtimeName } from '../../runtime-names.js';
import { CODEPOINT, firstKnownCollation, UCA } from '../../stylesheet/collation-uris.js';
import { ARRAY, FN, localOf, MAP, XS } from '../../stylesheet/names.js';
import { hasAttribute, isXsl, standardAttribute, without } from '../../stylesheet/xslt-tree.js';
import { languageOf } from './comparisons.js';
import { comparisonInEvaluate } from './in-evaluate.js';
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

const searching = (name: string): OwnFunction => ({
  name,
  params: { text: `${XS}string?`, sought: `${XS}string?`, uri: `${XS}string` },
  body: `let $found := ${js('CollationSearch')}('${name}', string($text), string($sought), $uri)
    return if (empty($found)) then ${name}($text, $sought, ${ours('$uri', true)})
      else ${name.startsWith('substring') ? 'string' : 'boolean'}($found)`,
});

/** The engine forgets the collation inside a map or an array. */
const DEEP_EQUAL: OwnFunction = {
  name: 'deep-equal',
  params: { first: 'item()*', second: 'item()*', uri: `${XS}string` },
  as: `${XS}boolean`,
  body: `let $equal := function($equal, $as, $bs, $uri) {
      count($as) eq count($bs) and (every $at in 1 to count($as) satisfies (let $a := $as[$at], $b := $bs[$at] return
        if ($a instance of map(*) and $b instance of map(*)) then ${MAP}size($a) eq ${MAP}size($b) and
          (every $key in ${MAP}keys($a) satisfies ${MAP}contains($b, $key) and $equal($equal, $a($key), $b($key), $uri))
        else if ($a instance of array(*) and $b instance of array(*)) then ${ARRAY}size($a) eq ${ARRAY}size($b) and
          (every $index in 1 to ${ARRAY}size($a) satisfies $equal($equal, $a($index), $b($index), $uri))
        else deep-equal($a, $b, $uri))) }
    return if (exists($first[. instance of function(*)])) then $equal($equal, $first, $second, $uri) else deep-equal($first, $second, $uri)`,
};

const collatedFunctions: FunctionRewrite = (name, arity, context) => {
  const { collation } = context;
  const isDefault = collation !== CODEPOINT;
  const literal = stringLiteral(collation);
  if (name === `${FN}default-collation` && arity === 0) return isDefault ? { call: () => literal } : undefined;
  const position = POSITIONS.get(name);
  if (
    position === undefined ||
    arity < position ||
    (arity > position + 1 && localOf(name) !== 'sort') ||
    (arity === position && !isDefault)
  )
    return undefined;
  const searches = SEARCHING.includes(name.slice(FN.length));
  // Only sort() may be given an empty sequence, which stands for the default.
  const type = localOf(name) === 'sort' ? 'xs:string?' : 'xs:string';
  return {
    params: [...Array<undefined>(position), type],
    call(args) {
      const given = args[position];
      if (!isDefault && (given?.isEmpty || given?.literal === CODEPOINT)) return undefined;
      const uri = given ? `string((data(${given}), ${literal})[1])` : literal;
      if (searches && localOf(name) !== 'contains-token')
        return ownCall(searching(localOf(name)), [...args.slice(0, 2), uri], context);
      const all = args.map(String).toSpliced(position, 1, ours(uri, searches));
      return name === `${FN}deep-equal` && arity <= 3 ? ownCall(DEEP_EQUAL, all, context) : call(name, all);
    },
  };
};

export const choosesOrder = (element: TreeElement): boolean => hasAttribute(element, 'collation', 'lang', 'case-order');

/** One that is no language at all is left for the compiler to refuse. */
const isKnownLanguage = (tag: string | undefined): boolean =>
  tag !== undefined && (languageOf(tag) === tag || /[^\w-]|_/.test(tag.trim()));

const collatedInstructions: ElementRewrite = (element, context) => {
  const groupsByValue = isXsl(element, 'for-each-group') && hasAttribute(element, 'group-by', 'group-adjacent');
  if (!groupsByValue && !isXsl(element, 'sort', 'merge-key')) return undefined;
  const own = ValueTemplate.of('collation', context);
  const [lang, caseOrder] = ['lang', 'case-order'].map((name) => ValueTemplate.of(name, context));
  if (own === undefined && lang && !isKnownLanguage(lang.fixed)) {
    const chosen = `${js('CollationOfLanguage')}(${lang.xpath}, ${caseOrder?.xpath ?? "''"})`;
    return withAttributes(without(element, 'lang', 'case-order'), { collation: `{${chosen}}` });
  }
  if (own === undefined) {
    if (context.collation === CODEPOINT || choosesOrder(element)) return undefined;
    return withAttributes(element, { collation: `{${ours(stringLiteral(context.collation))}}` });
  }
  if (own.fixed === CODEPOINT) return undefined;
  return withAttributes(element, { collation: `{${ours(own.xpath)}}` });
};

/** The compiler knows none of Saxon's collation URIs, nor the UCA's with no keywords. */
export function defaultCollationAttribute(element: TreeElement): TreeElement | undefined {
  const list = standardAttribute(element, 'default-collation');
  const known = list === undefined ? undefined : firstKnownCollation(list);
  const value = known === UCA ? `${UCA}?lang=en` : list?.includes('saxon.sf.net') && known;
  if (!value) return undefined;
  const attributes = element.attributes.map((item) => (item.local === 'default-collation' ? { ...item, value } : item));
  return { ...element, attributes };
}

export const collations: Rule = {
  name: 'collations',
  after: ['unknown-attribute-is-refused'],

  lazyRuntime: {
    names: ['Collation', 'CollationKey', 'CollationSearch', 'CollationOfLanguage'],
    load: () => import('./runtime.js'),
  },
  functions: collatedFunctions,
  expressions: comparisonInEvaluate,
  elements: [defaultCollationAttribute, collatedInstructions],
  roots: defaultCollationAttribute,
};
