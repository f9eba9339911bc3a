// With new-each-time="no" or cache="yes", a function must give the very same nodes for the same arguments. The engine makes new
// ones. So each result is kept until the transformation ends.

import { attributeOf } from '@resultdoc/xml';
import type { Cell } from '../../integration/cells.js';
import { contentOf, fill, isFilled } from '../../integration/cells.js';
import { stringLiteral } from '../../params.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { typeCodeOf } from '../../run/atoms.js';
import { currentHost } from '../../run/host.js';
import type { Box } from '../../run/items.js';
import { boxed, isArray, isAtom, isMap, isNode, membersOf, textsOf, unboxed } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { evaluate } from '../../saxon.js';
import type { Item } from '../../saxon-types.js';
import { declaredName, instructionsAt, isXsl, isYes } from '../../stylesheet/xslt-tree.js';

/** A tree of the arguments that have been seen, item by item. */
interface Calls extends Cell {
  next: Map<unknown, Calls>;
}

const callsOf = new WeakMap<object, Calls>();

/** Equal for identical items. An attribute is a new object each time, so any node goes by its ID. */
function keysOf(item: Item): unknown[] {
  const ofAll = (items: Item[]): unknown[] => [items.length, ...items.flatMap(keysOf)];
  if (isArray(item)) return ['array', item.size(), ...membersOf(item).flatMap(ofAll)];
  if (isMap(item)) return ['map', ...ofAll(item.keys()), ...item.keys().flatMap((key) => ofAll(item.get(key)))];
  if (isAtom(item)) return [typeCodeOf(item), ...(String(item).includes(':') ? textsOf([item]) : []), String(item)];
  return isNode(item) && !('parentNode' in item) ? textsOf(evaluate('generate-id($item)', { item: [item] })) : [item];
}

const runtime = {
  CellOfCall(name: string, args: Box): Cell {
    const { reading } = currentHost();
    let calls: Calls = callsOf.get(reading) ?? { next: new Map() };
    callsOf.set(reading, calls);
    for (const key of [name, ...unboxed(args).flatMap(keysOf)]) {
      if (!calls.next.has(key)) calls.next.set(key, { next: new Map() });
      calls = calls.next.get(key) as Calls;
    }
    return calls;
  },
} satisfies RuntimeFunctions;

const remembering: ElementRewrite = (element, { module, original }) => {
  const isAsked =
    isYes(attributeOf(element, 'cache')) || /^\s*(?:no|false|0)\s*$/.test(attributeOf(element, 'new-each-time') ?? '');
  if (!isXsl(element, 'function') || !isAsked) return undefined;
  const xsl = instructionsAt(element);
  const first = element.children.findLastIndex((child) => isXsl(child, 'param')) + 1;
  const args = element.children
    .filter((child) => isXsl(child, 'param'))
    .map((param) => `$${attributeOf(param, 'name')}`);
  const name = stringLiteral(`${declaredName(element)} ${module.pathname.split('/').at(-1)} ${original.line}`);
  const [cell, value] = [ownName('cell'), ownName('value')];
  const children = [
    ...element.children.slice(0, first),
    xsl('variable', {
      name: cell,
      select: `${runtimeName<typeof runtime>('CellOfCall')}(${name}, ${boxed(`[${args.join(', ')}]`)})`,
    }),
    xsl(
      'choose',
      {},
      xsl('when', { test: isFilled(`$${cell}`) }, xsl('sequence', { select: contentOf(`$${cell}`) })),
      xsl(
        'otherwise',
        {},
        xsl('variable', { name: value, as: 'item()*' }, ...element.children.slice(first)),
        xsl('sequence', { select: fill(`$${cell}`, `$${value}`) }),
      ),
    ),
  ];
  return { ...element, children };
};

export const newEachTimeIsIgnored: Rule = { name: 'new-each-time-is-ignored', runtime, elements: [remembering] };
