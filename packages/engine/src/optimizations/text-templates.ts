// The engine evaluates a text value template of several parts, such as `{name}: {price}`, as a sequence. That takes twice
// as long as concat(), and leaves garbage in the old generation of the heap.

import { type Expression, type TemplatePart, unfiltered, ungrouped } from '@resultdoc/xpath';
import { stringLiteral } from '../params.js';
import { call } from '../rewrite/calls.js';
import type { Editing, Rule } from '../rewrite/rule.js';
import { mayBe } from '../stylesheet/types.js';

/** A template puts no space between text nodes, which string-join() would. */
function mayBeSeveralTexts(node: Expression, editing: Editing): boolean {
  const type = editing.typeOf(node);
  if (type.most === 'one' || !mayBe(type, 'node')) return false;
  const selecting = unfiltered(node.kind === 'path' && node.right ? node.right : ungrouped(node));
  return selecting.kind !== 'step' || selecting.test.kind !== 'name-test';
}

function asOneExpression(editing: Editing): string | undefined {
  const { purpose, parts, trees } = editing.code;
  if (!purpose.isText || parts.length < 2 || editing.context.compatible) return undefined;
  if (trees.some((tree) => mayBeSeveralTexts(tree, editing))) return undefined;
  function stringOf(part: TemplatePart): string {
    if (part.kind === 'fixed') return stringLiteral(part.value);
    return part.expression ? `string-join((${editing.enclosed(part.expression)}), ' ')` : "''";
  }
  return `{${call('concat', parts.map(stringOf))}}`;
}

export const textTemplates: Rule = { name: 'text-templates', templates: asOneExpression };
