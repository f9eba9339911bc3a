// NaN differs from everything, and `number(.) != number(.)` is how XSLT 1.0 tests for it. The engine says that it differs
// from nothing. So each != that may meet NaN gets a further test.

import type { Binary } from '@resultdoc/xpath';
import { call } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Editing, Findings, NodeRewrite, Rule } from '../../rewrite/rule.js';
import { ownName } from '../../runtime-names.js';
import { XS } from '../../stylesheet/names.js';
import { isExact, mayBe } from '../../stylesheet/types.js';
import { comparableOperands } from './decimal-is-not-promoted.js';
import { widenedOperands } from './float-is-not-promoted/rule.js';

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

/** For operands in which the engine has found no difference. Untyped text that meets a number is a number too. */
const HOLD_NAN: OwnFunction = {
  name: 'hold-nan',
  cannotFail: true,
  params: { a: `${XS}anyAtomicType*`, b: `${XS}anyAtomicType*` },
  as: `${XS}boolean`,
  body: `if (count($a) eq 1 and count($b) eq 1) then not($a = $b) else exists($a) and exists($b) and (some $item in ($a, $b) satisfies normalize-space(string($item)) eq 'NaN')
    and (some $item in ($a, $b) satisfies $item instance of ${XS}numeric)`,
};

function inLaterVersions(node: Binary, editing: Editing): string | undefined {
  const { context, expression, typeOf } = editing;
  const types = [typeOf(node.left), typeOf(node.right)];
  const isText = [node.left, node.right].some((each) => each.kind === 'literal' && each.type === 'string');
  if (isText || types.every(isExact)) return undefined;
  const [left, right] =
    widenedOperands(node, editing) ??
    comparableOperands(node, editing) ??
    [node.left, node.right].map((each) => expression.textOf(each));
  const [a, b] = [`$${ownName('left')}`, `$${ownName('right')}`];
  return `(let ${a} := (${left}), ${b} := (${right}) return ${a} != ${b} or ${ownCall(HOLD_NAN, [a, b], context)})`;
}

const expressions: NodeRewrite = (node, editing) => {
  if (node.kind !== 'binary' || node.operator !== '!=') return undefined;
  const { context, expression, typeOf } = editing;
  const operands = [node.left, node.right];
  if (!operands.some((operand) => mayBe(typeOf(operand), 'number'))) return undefined;
  if (!context.compatible) return inLaterVersions(node, editing);
  const texts = operands.map((operand) => expression.textOf(operand));
  return `(${call(differFunction(context.findings), texts)})`;
};

export const nanIsNeverUnequal: Rule = { name: 'nan-is-never-unequal', expressions };
