// The engine lets an array of several members be castable to one value. And a name with no prefix that it casts to xs:QName does not
// get the default namespace of element names.

import type { Expression } from '@resultdoc/xpath';
import { stringLiteral } from '../../params.js';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Editing, Rule } from '../../rewrite/rule.js';
import { atomicTypeName } from '../../stylesheet/declared-types.js';
import { XS } from '../../stylesheet/names.js';
import { calledAround } from '../../stylesheet/positions.js';
import { mayBe } from '../../stylesheet/types.js';

const IN_DEFAULT: OwnFunction = {
  name: 'name-in-default-namespace',
  cannotFail: true,
  params: { values: `${XS}anyAtomicType*`, uri: `${XS}string` },
  body: `$values ! (if (not(. instance of ${XS}QName) and . castable as ${XS}NCName) then QName($uri, normalize-space(string(.))) else .)`,
};

function aroundExpressions(
  text: string,
  node: Expression,
  { code, context, positionOf, typeOf }: Editing,
): string | undefined {
  const position = positionOf(node);
  const { parent } = position;
  const isOperand = parent?.kind === 'type-test' && parent.operator.startsWith('cast');
  if (isOperand && parent.operator === 'castable' && mayBe(typeOf(node), 'other')) return `(data((${text})))`;
  const type = isOperand ? atomicTypeName(parent.type, code.setting.namespaces) : calledAround(position);
  if (type !== `${XS}QName` || !context.defaultNamespace || node.kind === 'placeholder') return undefined;
  if (node.kind === 'literal' && node.value.includes(':')) return undefined;
  return `(${ownCall(IN_DEFAULT, [`(${text})`, stringLiteral(context.defaultNamespace)], context)})`;
}

export const castIsMisjudged: Rule = { name: 'cast-is-misjudged', aroundExpressions };
