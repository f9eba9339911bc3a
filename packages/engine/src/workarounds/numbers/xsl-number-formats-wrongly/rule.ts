// The engine's xsl:number counts rightly. But it formats through doubles, knows few scripts, and groups the letters of
// words. So for all but the plainest formats, it only counts, and a run-time function does the rest.

import { attributeOf, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { countingByTable } from '../../../optimizations/number-tables/rule.js';
import { call, failure } from '../../../rewrite/calls.js';
import { asNumber } from '../../../rewrite/conversions.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { Context, ElementRewrite, Rule } from '../../../rewrite/rule.js';
import { ValueTemplate } from '../../../rewrite/value-templates.js';
import { ownName, runtimeName } from '../../../runtime-names.js';
import { XS } from '../../../stylesheet/names.js';
import { typesOf } from '../../../stylesheet/types.js';
import {
  hasAttribute,
  hasContent,
  instruction,
  isXsl,
  renamed,
  useWhenOf,
  without,
} from '../../../stylesheet/xslt-tree.js';
import { countingAsVersion3 } from './compatible.js';
import { isListOfIntegers, tokensOf } from './format.js';
import type { runtime } from './runtime.js';

/** In the order that the run-time function takes them. */
const OF_THE_FORMAT = ['format', 'start-at', 'ordinal', 'grouping-separator', 'grouping-size', 'lang'];
const OF_COUNTING = ['select', 'level', 'count', 'from'];

const ROUNDED: OwnFunction = {
  name: 'number-values',
  cannotFail: true,
  params: { values: `${XS}anyAtomicType*` },
  body: `string-join($values ! round(if (. instance of ${XS}numeric) then . else number(.))
    ! string(if (. castable as ${XS}integer) then ${XS}integer(.) else .), ' ')`,
};

function isPlain(element: TreeElement, context: Context): boolean {
  const format = ValueTemplate.of('format', context);
  if (hasAttribute(element, 'value', 'start-at', 'ordinal', 'grouping-size')) return false;
  return (
    !format || (format.fixed !== undefined && tokensOf(format.fixed).every((token) => /^(?:0*1|[aAiI])$/.test(token)))
  );
}

/** The compiler is to refuse these, or is the only one to know their attributes. */
function isForTheCompiler(element: TreeElement, context: Context): boolean {
  return (
    !isListOfIntegers(ValueTemplate.of('start-at', context)?.fixed ?? '') ||
    hasContent(element) ||
    (hasAttribute(element, 'value') && hasAttribute(element, ...OF_COUNTING)) ||
    element.attributes.some(({ uri, local }) => uri === '' && local.startsWith('_'))
  );
}

const counting = (element: TreeElement, context: Context): TreeNode[] =>
  context.compatible ? countingAsVersion3(element, context) : [element];

const ONE_NODE: OwnFunction = {
  name: 'numbered-node',
  params: { nodes: 'item()*' },
  as: 'node()',
  body: `if ($nodes instance of node()) then $nodes else ${failure('XTTE1000', 'xsl:number must select one node')}`,
};

/** The engine would number the first of several. */
const selectingOne: ElementRewrite = (element, context) => {
  const code =
    isXsl(element, 'number') && !context.compatible ? context.stylesheet.codeOf(context.original, 'select') : undefined;
  if (!code?.trees.some((tree) => context.stylesheet.once(typesOf).of(tree, code).most === 'many')) return undefined;
  return withAttributes(element, { select: ownCall(ONE_NODE, [`(${attributeOf(element, 'select')})`], context) });
};

const numberInstruction: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'number') || isForTheCompiler(element, context)) return undefined;
  const counter = withAttributes(without(element, ...OF_THE_FORMAT), { format: '1 1' });
  const byEngine = counting(counter, context);
  const byTable = countingByTable(counter, byEngine, context);
  if (!byTable && isPlain(element, context)) return counting(element, context);
  const attributes = OF_THE_FORMAT.map((name) => ValueTemplate.of(name, context)?.xpath ?? "''");
  const formatted = (values: string): string =>
    call(runtimeName<typeof runtime>('Numbering'), [values, `${context.compatible}()`, ...attributes]);
  const value = attributeOf(element, 'value');
  if (value !== undefined) {
    const values = ownCall(ROUNDED, [context.compatible ? asNumber(value) : `(${value})`], context);
    const kept = without(element, ...OF_THE_FORMAT, 'value', 'letter-value');
    return withAttributes(renamed(kept, 'value-of'), { select: formatted(values) });
  }
  const name = ownName('numbers');
  return [
    instruction(element, 'variable', { name, as: 'item()*', ...useWhenOf(element) }, byTable ?? byEngine),
    instruction(element, 'value-of', {
      select: formatted(`string($${name})`),
      version: attributeOf(element, 'version'),
      ...useWhenOf(element),
    }),
  ];
};

export const xslNumberFormatsWrongly: Rule = {
  name: 'xsl-number-formats-wrongly',
  // It turns xsl:number into other instructions.
  after: ['unknown-attribute-is-refused'],

  lazyRuntime: { names: ['Numbering'], load: () => import('./runtime.js') },
  elements: [selectingOne, numberInstruction],
};
