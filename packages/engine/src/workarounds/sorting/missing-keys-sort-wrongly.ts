// The engine puts a missing sort key first in descending order too, and fails on one in a group. NaN equals every number to it,
// which leaves the rest unsorted. So such a key becomes two: the first sets those apart, and the second has neither.
// A key that is text needs only one, as a space before it puts it after those that are missing.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { withContentThrough } from '../../rewrite/content.js';
import { contextOf } from '../../rewrite/elements.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { ownName } from '../../runtime-names.js';
import { standard, XS } from '../../stylesheet/names.js';
import { ANY, isExact, isOnly, mayBe, type Type, typesOf } from '../../stylesheet/types.js';
import { hasContent, instruction, isXsl, useWhenOf, without } from '../../stylesheet/xslt-tree.js';

const params = { key: `${XS}anyAtomicType*`, type: `${XS}string` };
/** A key of several items is left for the engine to refuse. */
const CONVERTED = `let $value := if (count($key) gt 1) then $key
  else if ($type eq 'number') then number($key) else if ($type eq 'text') then string($key) else $key return`;
const IS_NAN = `$value instance of ${XS}numeric and string($value) eq 'NaN'`;

const RANK: OwnFunction = {
  name: 'sort-rank',
  cannotFail: true,
  params,
  as: `${XS}integer`,
  body: `${CONVERTED} if (empty($value)) then 0 else if (${IS_NAN}) then 1 else 2`,
};
const VALUE: OwnFunction = {
  name: 'sort-value',
  cannotFail: true,
  params,
  body: `${CONVERTED} if (empty($value) or ${IS_NAN}) then 0 else $value`,
};

const TEXT: OwnFunction = {
  name: 'sort-text',
  cannotFail: true,
  params,
  body: `${CONVERTED} if (empty($value)) then '' else $value ! concat(' ', .)`,
};

const GROUPING_KEY = standard('current-grouping-key');

const parentOf = ({ stylesheet, original }: Context): TreeElement =>
  stylesheet.entryOf(original).parent?.element ?? original;

/** The type of an attribute's expression. Undefined if there is none. */
function typeIn(element: TreeElement, attribute: string, { stylesheet }: Context): Type | undefined {
  const code = stylesheet.codeOf(element, attribute);
  return code && (code.trees[0] ? stylesheet.once(typesOf).of(code.trees[0], code) : ANY);
}

function typeOfKey(context: Context): Type {
  const { stylesheet, original } = context;
  const parent = parentOf(context);
  const code = stylesheet.codeOf(original, 'select');
  const [tree] = code?.trees ?? [];
  const oneOf = (type = ANY): Type => (mayBe(type, 'other') ? ANY : { ...type, most: 'one', mayBeEmpty: false });
  if (code ? tree?.kind === 'context-item' : !hasContent(original)) return oneOf(typeIn(parent, 'select', context));
  if (code && tree && code.isCallOf(tree, GROUPING_KEY)) return oneOf(typeIn(parent, 'group-by', context));
  return typeIn(original, 'select', context) ?? ANY;
}

function isRightAlready(context: Context): boolean {
  const type = typeOfKey(context);
  const [dataType, order] = ['data-type', 'order'].map((name) => ValueTemplate.of(name, context));
  if (dataType) return dataType.fixed !== undefined && !['number', 'text'].includes(dataType.fixed.trim());
  const isAscending = !order || order.fixed?.trim() === 'ascending';
  const isOfGroups = isXsl(parentOf(context), 'for-each-group');
  return (!mayBe(type, 'number') || isExact(type)) && (!type.mayBeEmpty || (isAscending && !isOfGroups));
}

/** A computed data-type has the focus of the instruction around the xsl:sort, so it is put in a variable before that. */
function variableFor(sort: TreeElement, { stylesheet }: Context): string {
  return ownName(`data-type${stylesheet.entryOf(sort).parent?.element.children.indexOf(sort)}`);
}

const computedTypes: ElementRewrite = (element, context) => {
  const variables = context.original.children.flatMap((sort) => {
    const dataType = isXsl(sort, 'sort') ? ValueTemplate.of('data-type', contextOf(sort, context)) : undefined;
    if (!isXsl(sort, 'sort') || !dataType || dataType.fixed !== undefined) return [];
    const select = `normalize-space(${dataType.xpath})`;
    return instruction(sort, 'variable', { name: variableFor(sort, context), select, ...useWhenOf(element) });
  });
  return variables.length > 0 ? [...variables, element] : undefined;
};

const comparableKey: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'sort') || isRightAlready(context)) return undefined;
  const select = attributeOf(element, 'select');
  const isComputed = element.attributes.some(({ name }) => name.startsWith('_'));
  if (isComputed || (select !== undefined && hasContent(element))) return undefined;
  const dataType = ValueTemplate.of('data-type', context);
  const type =
    dataType && dataType.fixed === undefined
      ? `$${variableFor(context.original, context)}`
      : `'${dataType?.fixed?.trim() ?? ''}'`;

  // There, a key is made a string before it is made a number.
  const inVersion1 = (xpath: string): string => (dataType ? `string((${xpath})[1])` : `(${xpath})[1]`);

  function keyBy(own: OwnFunction, sort: TreeElement): TreeElement {
    const of = (xpath: string): string =>
      ownCall(own, [context.compatible ? inVersion1(xpath) : `(${xpath})`, type], context);
    return hasContent(element) ? withContentThrough(sort, of) : withAttributes(sort, { select: of(select ?? '.') });
  }
  const isText = dataType ? dataType.fixed?.trim() === 'text' : isOnly(typeOfKey(context), 'string', 'node');
  if (isText) return keyBy(TEXT, without(element, 'data-type'));
  return [
    keyBy(RANK, without(element, 'data-type', 'lang', 'case-order', 'collation')),
    keyBy(VALUE, without(element, 'data-type', 'stable')),
  ];
};

export const missingKeysSortWrongly: Rule = {
  name: 'missing-keys-sort-wrongly',
  // Both keys that it makes must have the collation that was chosen for the sort.
  after: ['default-order-is-not-by-code-point', 'unknown-attribute-is-refused'],

  elements: [comparableKey, computedTypes],
};
