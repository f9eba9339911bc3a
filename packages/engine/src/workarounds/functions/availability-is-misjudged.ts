// element-available() does not put a computed name into the default namespace. And in a static expression, function-available()
// says that functions are there which only a running stylesheet has.

import { childrenOf } from '@resultdoc/xpath';
import { expandName } from '../../params.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { FN, namespaceOf, standard, XS } from '../../stylesheet/names.js';
import { calledAround, calledAt } from '../../stylesheet/positions.js';
import { XSL } from '../../stylesheet/xslt-tree.js';

const ONLY_AT_RUN_TIME = standard(`current key unparsed-entity-uri unparsed-entity-public-id document current-group
  current-grouping-key current-merge-group current-merge-key current-output-uri regex-group accumulator-before accumulator-after`);

const staticExpressions: NodeRewrite = (node, { code }) => {
  const [name] = childrenOf(node);
  if (calledAt({ node, code }) !== `${FN}function-available` || name?.kind !== 'literal') return undefined;
  return ONLY_AT_RUN_TIME.has(expandName(name.value, code.setting.namespaces, namespaceOf(FN)) ?? '')
    ? 'false()'
    : undefined;
};

export const availabilityIsMisjudged: Rule = {
  name: 'availability-is-misjudged',
  staticExpressions,
  aroundExpressions(text, node, { context, positionOf }) {
    const isComputed = node.kind !== 'literal' && calledAround(positionOf(node)) === `${FN}element-available`;
    if (!isComputed || context.namespaces[''] !== XSL) return undefined;
    return `((${text}) ! (if (. castable as ${XS}NCName) then 'Q{${XSL}}' || normalize-space(.) else .))`;
  },
};
