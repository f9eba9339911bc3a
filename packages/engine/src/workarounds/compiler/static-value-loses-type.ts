// The compiler guesses the type of a static variable's value from its text, so a parameter that is given as 007 becomes 7, and
// 2e0 an integer. Where the value is one constant, that stands in the place of the variable.

import type { Expression } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import type { Code } from '../../stylesheet/code.js';
import { atomicTypeName, declaredType } from '../../stylesheet/declared-types.js';
import { XS } from '../../stylesheet/names.js';
import { isConditional, isYes, standardAttribute } from '../../stylesheet/xslt-tree.js';

/**
 * XPath for a constant, with no prefix in it. Undefined for anything but a double, or a literal that is given a type.
 */
function constantOf(node: Expression | undefined, code: Code): string | undefined {
  if (node?.kind === 'literal' && node.type === 'double') return node.value;
  const [literal, other] = node?.kind === 'call' ? node.args : [];
  const type = node?.kind === 'call' ? code.functionName(node.name) : undefined;
  if (!type?.startsWith(XS) || type === `${XS}QName` || literal?.kind !== 'literal' || other) return undefined;
  return `${type}(${code.text.slice(literal.start, literal.end)})`;
}

const expressions: NodeRewrite = (node, { code, context: { stylesheet } }) => {
  const binder = code.binders.get(node);
  const [declaration, other] = binder?.kind === 'global' ? stylesheet.declared('variable', binder.name) : [];
  if (!declaration || other || isConditional(declaration) || !isYes(standardAttribute(declaration, 'static')))
    return undefined;
  const select = stylesheet.codeOf(declaration, 'select');
  const constant = select && constantOf(select.trees[0], select);
  if (!constant) return undefined;
  const type = atomicTypeName(declaredType(declaration), select.setting.namespaces) ?? `${XS}anyAtomicType`;
  if (type === `${XS}anyAtomicType`) return `(${constant})`;
  // Only untyped text takes the declared type.
  return constant.startsWith(`${XS}untypedAtomic(`) && ![`${XS}numeric`, `${XS}QName`].includes(type)
    ? `${type}(${constant})`
    : undefined;
};

export const staticValueLosesType: Rule = { name: 'static-value-loses-type', expressions };
