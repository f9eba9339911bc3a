// In XPath 1.0, NaN differs from everything, and `number(.) != number(.)` is how a stylesheet tests for it. The engine
// says that it differs from nothing. So each != that may meet a number becomes a call of a function.

import { ownName } from '../../hook-names.js';
import { call } from '../../rewrite/calls.js';
import type { Findings, StandIn } from '../../rewrite/stand-in.js';
import { mayBe } from '../../stylesheet/types.js';

const DIFFER = ownName('differ');

const MEETS_NAN = `($a instance of xs:numeric or $b instance of xs:numeric) and exists($a) and exists($b)
  and not($a instance of xs:boolean or $b instance of xs:boolean) and (some $item in ($a, $b) satisfies string(number($item)) eq 'NaN')`;

const DECLARATION = `<xsl:function name="${DIFFER}" version="1.0"><xsl:param name="a"/><xsl:param name="b"/>
  <xsl:sequence select="$a != $b or (${MEETS_NAN})"/></xsl:function>`;

/** Adds the function to the library, and gives its name. */
export function differFunction({ library }: Findings): string {
  library.set(DIFFER, DECLARATION);
  return DIFFER;
}

export const compatibleInequality: StandIn = {
  expressions(node, { context, expression, typeOf }) {
    if (node.kind !== 'binary' || node.operator !== '!=' || !context.compatible) return undefined;
    const operands = [node.left, node.right];
    if (!operands.some((operand) => mayBe(typeOf(operand), 'number'))) return undefined;
    return `(${call(
      differFunction(context.findings),
      operands.map((operand) => expression.textOf(operand)),
    )})`;
  },
};
