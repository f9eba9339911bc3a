// For xsl:number, the engine tests all the siblings or all the nodes that come before the one to be numbered, which takes
// quadratic time. So once an instruction has run a few times in a tree, its patterns are tested on the whole tree, once, and
// each later number is looked up in a table. The engine still counts whatever the table cannot serve.

import { attributeOf, type TreeElement, type TreeNode } from '@resultdoc/xml';
import { call } from '../../rewrite/calls.js';
import { CodeRewriter } from '../../rewrite/expressions.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Context, Rule } from '../../rewrite/rule.js';
import { boxed } from '../../run/items.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { XS } from '../../stylesheet/names.js';
import { hasAttribute, instruction, instructionsAt, settingsOf } from '../../stylesheet/xslt-tree.js';
import { localValuesOf, matchesIn, selectsItsMatches } from './patterns.js';
import type { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;
const LEVELS = ['single', 'multiple', 'any'];
const NODE = `$${ownName('node')}`;
const ROOT = `$${ownName('root')}`;
const KEY = `$${ownName('key')}`;
const ANSWER = `$${ownName('answer')}`;

const isOneOf = (types: string[]): string => types.map((type) => `. instance of ${XS}${type}`).join(' or ');
const TYPES = ['untypedAtomic', 'string', 'boolean', 'integer', 'decimal', 'double'];
const THEIR_SUBTYPES = ['normalizedString', 'long', 'nonNegativeInteger', 'nonPositiveInteger'];

/**
 * A run-time function could not tell 1 from 1e0, so each goes to it as text, with its type. Any other type is left to
 * the engine.
 */
const WITH_TYPES: OwnFunction = {
  name: 'values-with-types',
  cannotFail: true,
  params: { values: 'item()*' },
  body: `$values ! (if (. instance of node()) then . else if (${isOneOf(THEIR_SUBTYPES)}) then error()
    else ${TYPES.map((type) => `if (${isOneOf([type])}) then concat('${type} ', .) else`).join(' ')} error())`,
};

/** XPath that gives the number as text, or else the word `engine`. Undefined if no table can serve the instruction. */
function lookUp(element: TreeElement, level: string, context: Context): string | undefined {
  const { stylesheet, original } = context;
  const [count, from] = ['count', 'from'].map((name) => {
    const code = stylesheet.codeOf(original, name);
    return code && new CodeRewriter(code, context);
  });
  const patterns = [count, from].filter((pattern) => pattern !== undefined);
  if (!patterns.every(({ code }) => selectsItsMatches(code))) return undefined;
  const site = stylesheet.entries.findIndex((entry) => entry.element === original);
  const values = patterns.flatMap(localValuesOf).map((value) => ownCall(WITH_TYPES, [value], context));
  const names = count ? [] : [`local-name(${NODE})`, `string(namespace-uri(${NODE}))`];
  const matches = count && matchesIn(ROOT, count);
  const isQuick = matches?.isIndexed === true && !from;
  const counted = matches?.xpath ?? `${ROOT}/descendant::*[node-name(.) eq node-name(${NODE})]`;
  const byTable = call(js('CountByTable'), [
    ROOT,
    NODE,
    KEY,
    counted,
    from ? matchesIn(ROOT, from).xpath : '()',
    level,
  ]);
  // In a box, a value that is no node cannot make the compiler refuse this code in the place of the user's.
  return `let ${NODE} := ${boxed(attributeOf(element, 'select') ?? '.')}(0), ${ROOT} := ${NODE}[. instance of element()] ! root(.) return
    if (count(${NODE}) ne 1 or not(${ROOT} instance of document-node())) then 'engine'
    else let ${KEY} := ${call(js('CountKey'), [ROOT, String(site), ...names, ...values])},
      ${ANSWER} := string(${call(js('Count'), [ROOT, NODE, KEY, level, `${isQuick}()`])})
    return if (${ANSWER} eq 'table') then string(${byTable}) else ${ANSWER}`;
}

/** Instructions that give what `byEngine` gives: the numbers of an xsl:number, in digits. Undefined if they would be no faster. */
export function countingByTable(element: TreeElement, byEngine: TreeNode[], context: Context): TreeNode[] | undefined {
  const level = attributeOf(element, 'level')?.trim() ?? 'single';
  const isServed = LEVELS.includes(level) && !hasAttribute(element, 'value') && context.rules.includes(numberTables);
  const select = isServed ? lookUp(element, `'${level}'`, context) : undefined;
  if (select === undefined) return undefined;
  const xsl = instructionsAt(element);
  const settings = settingsOf(element);
  // The table tests nodes that the engine might never come to, so an error leaves the counting to the engine.
  const attempt = xsl('try', { select }, xsl('catch', { select: "'engine'" }));
  return [
    instruction(element, 'variable', { name: ownName('answer'), as: 'item()*', ...settings }, [attempt]),
    instruction(element, 'choose', settings, [
      xsl('when', { test: `${ANSWER} eq 'engine'` }, ...byEngine),
      xsl('otherwise', {}, xsl('sequence', { select: ANSWER })),
    ]),
  ];
}

export const numberTables: Rule = {
  name: 'number-tables',
  lazyRuntime: { names: ['Count'], load: () => import('./runtime.js') },
};
