// Where xsl:for-each-group has several sort keys, the engine sorts the groups by the first, and the items by the others before
// it groups them. Nor has a key a position there. So the groups are made twice: once to rank them by all the keys, and
// then to run them in the order of that rank.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { standard } from '../../stylesheet/names.js';
import {
  hasContent,
  instruction,
  instructionsAt,
  isXsl,
  renamed,
  useWhenOf,
  without,
} from '../../stylesheet/xslt-tree.js';

// The engine evaluates the sort key once for each group, in the order in which they were formed.

interface Ranks {
  ofGroups: number[];
  given: number;
}

/** `order` has the numbers of the groups, counted from 1, as they are to be run. */
function ranksOf(order: string): Ranks {
  const ofGroups: number[] = [];
  for (const [rank, group] of order.split(' ').entries()) ofGroups[Number(group) - 1] = rank;
  return { ofGroups, given: 0 };
}

const runtime = {
  Ranks: ranksOf,
  /** Its second argument depends on the group, so that the call is made for each. */
  NextRank: (ranks: Ranks) => ranks.ofGroups[ranks.given++],
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const ITEMS = ownName('items');
const KEYS = ownName('sort-keys');
const ORDER = ownName('order');
const RANKS = ownName('ranks');
const OF_POSITION = standard('position last');

const asksForPosition = ({ stylesheet, original }: Context): boolean =>
  original.children.some(
    (child) => isXsl(child, 'sort') && stylesheet.codeIn(child).some((code) => code.callsAny(OF_POSITION)),
  );

/** Puts the value of a sort key into a map, under its number. */
function asEntry(sort: TreeElement, number: number): TreeElement {
  const key = without(sort, 'lang', 'order', 'collation', 'stable', 'case-order', 'data-type');
  const select = attributeOf(sort, 'select') ?? (hasContent(sort) ? undefined : '.');
  return withAttributes(renamed(key, 'map-entry'), { key: String(number), select });
}

const byRank: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'for-each-group') || attributeOf(element, 'select') === undefined) return undefined;
  const sorts = element.children.filter((child) => isXsl(child, 'sort'));
  const body = element.children.slice(element.children.findLastIndex((child) => isXsl(child, 'sort')) + 1);
  const isMisplaced = hasContent({
    ...element,
    children: element.children.filter((child) => !body.includes(child) && !isXsl(child, 'sort')),
  });
  if ((sorts.length < 2 && !asksForPosition(context)) || isMisplaced) return undefined;
  const xsl = instructionsAt(element);
  const grouping = withAttributes(element, { select: `$${ITEMS}` });
  const entries = sorts.map((sort, index) => asEntry(sort, index + 1));
  const keys = {
    ...grouping,
    children: [xsl('map', {}, xsl('map-entry', { key: '0', select: 'position()' }), ...entries)],
  };
  const bySameKeys = sorts.map((sort, index) =>
    withAttributes({ ...sort, children: [] }, { select: `.(${index + 1})` }),
  );
  const ranked = xsl('for-each', { select: `$${KEYS}` }, ...bySameKeys, xsl('sequence', { select: '.(0)' }));
  // The select attribute must keep the defaults that the instruction sets.
  const items = renamed(
    without(
      element,
      'group-by',
      'group-adjacent',
      'group-starting-with',
      'group-ending-with',
      'composite',
      'collation',
    ),
    'variable',
  );
  return instruction(element, 'sequence', useWhenOf(element), [
    withAttributes({ ...items, children: [] }, { name: ITEMS }),
    xsl('variable', { name: KEYS, as: 'map(*)*' }, keys),
    xsl('variable', { name: ORDER, as: 'item()*' }, ranked),
    xsl('variable', { name: RANKS, select: `${js('Ranks')}(string-join($${ORDER}, ' '))` }),
    {
      ...grouping,
      children: [xsl('sort', { select: `number(${js('NextRank')}($${RANKS}, . instance of node()))` }), ...body],
    },
  ]);
};

export const groupsSortByOneKey: Rule = {
  name: 'groups-sort-by-one-key',
  // It copies the instruction, which must be complete by then.
  after: ['close-numbers-look-equal', 'collations'],
  runtime,
  elements: [byRank],
};
