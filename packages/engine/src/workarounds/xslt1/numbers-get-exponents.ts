// XPath 1.0 writes a number with no exponent and no negative zero, and spells out Infinity. The engine's compatibility mode
// writes it as XPath 3.1 does, such as 1.0E6 for a million. Its decimals have the same digits, and no exponent.

import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import type { Vertex } from '../../stylesheet/flow.js';
import { flowOf } from '../../stylesheet/flow.js';
import { isXslt1, type Stylesheet } from '../../stylesheet/model.js';
import { XS } from '../../stylesheet/names.js';
import type { Position } from '../../stylesheet/positions.js';
import { calledAt } from '../../stylesheet/positions.js';
import { becomesText } from '../../stylesheet/text-uses.js';
import { isExact, mayBe, typesOf } from '../../stylesheet/types.js';

/** For one double, as the context item. */
export const AS_IN_XPATH_1 = `if (. castable as ${XS}decimal) then string(${XS}decimal(.)) else replace(string(.), 'INF', 'Infinity')`;

const AS_TEXT: OwnFunction = {
  name: 'numbers-as-in-xpath-1',
  cannotFail: true,
  params: { items: 'item()*' },
  body: `if ($items instance of ${XS}double) then $items ! (${AS_IN_XPATH_1}) else $items`,
};

/** Arithmetic and functions make doubles. A parameter gets none from the caller: see run/parameters.ts. */
function reachOfDoubles(stylesheet: Stylesheet): Set<Vertex> {
  const flow = stylesheet.once(flowOf);
  const makesDouble = ({ node, code }: Position): boolean => {
    const isOwn =
      node.kind === 'call' && stylesheet.declared('function', code.functionName(node.name) ?? '').length > 0;
    if (isOwn || !['binary', 'unary', 'call', 'literal'].includes(node.kind)) return false;
    const type = stylesheet.once(typesOf).of(node, code);
    return mayBe(type, 'number') && !isExact(type) && !calledAt({ node, code })?.endsWith('}node-set');
  };
  return flow.reach([...flow.positions.values()].filter(makesDouble).map(({ node }) => node));
}

export const numbersGetExponents: Rule = {
  name: 'numbers-get-exponents',
  aroundExpressions(text, node, { context, positionOf }) {
    const { stylesheet, compatible } = context;
    if (!compatible || !isXslt1(stylesheet) || !stylesheet.once(reachOfDoubles).has(node)) return undefined;
    return becomesText(positionOf(node)) ? `(${ownCall(AS_TEXT, [`(${text})`], context)})` : undefined;
  },
};
