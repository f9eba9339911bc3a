// The engine evaluates a sequence item by item, while a loop, a predicate or another `for` is at work on the earlier
// items. But both sides keep current(), and the variables of `for` and `let`, in the same slots, so one overwrites what
// the other still needs. reverse() needs all the items at once. So does an array, but reading one takes quadratic time.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import { holds } from '@resultdoc/xpath';
import type { ElementRewrite, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { Code } from '../../stylesheet/code.js';
import { FN, standard } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const CURRENT = standard('current');

const atOnce = (xpath: string): string => `${FN}reverse(${FN}reverse((${xpath})))`;

/** Other rules write variables too, so this parses the select as they have left it. */
const selects: ElementRewrite = (element, context) => {
  const sorts = element.children.some((child) => isXsl(child, 'sort'));
  const loops = sorts || isXsl(element, 'for-each', 'for-each-group', 'iterate', 'merge-source');
  const text = loops ? attributeOf(element, 'select') : undefined;
  const written = context.stylesheet.codeOf(context.original, 'select');
  if (text === undefined || !written) return undefined;
  const code = text === written.text ? written : new Code(text, written.purpose, context);
  const hasVariables = code.trees.some((tree) =>
    holds(tree, (node) => node.kind === 'binding' || code.isCallOf(node, CURRENT)),
  );
  return hasVariables ? withAttributes(element, { select: atOnce(text) }) : undefined;
};

/** A body that gives one item is done with its variable before anything else runs. */
const expressions: NodeRewrite = (node, { code, expression, typeOf }) => {
  if (node.kind !== 'binding' || code.trees.includes(node)) return undefined;
  const isSuspended = typeOf(node.body).most === 'many' || (node.keyword === 'for' && node.clauses.length > 1);
  return isSuspended && typeOf(node).most === 'many' ? atOnce(expression.keeping(node)) : undefined;
};

export const loopOverwritesVariables: Rule = {
  name: 'loop-overwrites-variables',
  // It parses the select as those rules have left it.
  after: ['groups-sort-by-one-key', 'missing-keys-sort-wrongly', 'document-lookups'],
  expressions,
  elements: [selects],
};
