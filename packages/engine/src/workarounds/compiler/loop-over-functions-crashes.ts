// The compiler fails on an xsl:for-each over function items whose signature it knows. It knows none of what this function gives.

import type { Expression } from '@resultdoc/xpath';
import { childrenOf } from '@resultdoc/xpath';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import { declaredType } from '../../stylesheet/declared-types.js';
import type { Vertex } from '../../stylesheet/flow.js';
import { flowOf } from '../../stylesheet/flow.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

const ITEMS: OwnFunction = { name: 'items', cannotFail: true, params: { items: 'item()*' }, body: '$items' };

function reachOfFunctions(stylesheet: Stylesheet): Set<Vertex> {
  const flow = stylesheet.once(flowOf);
  const isFunction = (node: Expression): boolean =>
    node.kind === 'function-reference' ||
    node.kind === 'inline-function' ||
    childrenOf(node).some(({ kind }) => kind === 'placeholder');
  const declared = stylesheet.entries.filter(({ element }) => {
    const item = declaredType(element)?.item;
    return item?.kind === 'other-type' && item.of === 'function';
  });
  const sources = [...[...flow.positions.keys()].filter(isFunction), ...declared.map(({ element }) => element)];
  return flow.reach(sources, (vertex) => flow.next(vertex).filter((next) => next !== 'containers'));
}

export const loopOverFunctionsCrashes: Rule = {
  name: 'loop-over-functions-crashes',
  aroundExpressions(text, node, { context, positionOf }) {
    const { parent, attribute } = positionOf(node);
    const isLoop =
      !parent &&
      attribute === 'select' &&
      isXsl(context.original, 'for-each', 'for-each-group', 'apply-templates', 'perform-sort');
    return isLoop && context.stylesheet.once(reachOfFunctions).has(node)
      ? ownCall(ITEMS, [`(${text})`], context)
      : undefined;
  },
};
