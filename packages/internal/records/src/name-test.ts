import type { Scope, XmlName } from '@resultdoc/xml';
import { XML_NAMESPACE } from '@resultdoc/xml';
import { type Axis, attempt, type Expression, type Name, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';

/** Namespaces by prefix, for paths and name templates. A prefix not listed means what the input says. */
export type Prefixes = Readonly<Record<string, string>>;

type Matches = (name: XmlName, scope: Scope) => boolean;

export interface NameTest extends Matches {
  /** Whether a node that matches counts only where no namesake without a prefix stands beside it. */
  yields(name: XmlName): boolean;
}

export const yieldsUnder = ({ uri, prefix, local }: Name, node: XmlName): boolean =>
  uri === undefined && prefix === undefined && local !== '*' && node.name !== local;

/** A name with no prefix matches in any namespace. */
function compileMatcher({ uri, prefix, local }: Name, prefixes: Prefixes): Matches {
  const hasLocal = (name: XmlName): boolean => local === '*' || name.local === local;
  if (uri !== undefined) return (name) => hasLocal(name) && name.uri === uri;
  if (prefix === undefined || prefix === '*') return hasLocal;
  const given = new Map(Object.entries({ ...prefixes, xml: XML_NAMESPACE })).get(prefix);
  return (name, scope) => hasLocal(name) && name.uri === (given ?? scope.get(prefix));
}

/** The test of a step that asks for names on this axis. Undefined for any other expression. */
export function testOfStep(step: Expression | undefined, axis: Axis, prefixes: Prefixes): NameTest | undefined {
  if (step?.kind !== 'step' || step.axis !== axis || step.test.kind !== 'name-test') return undefined;
  const { name } = step.test;
  return Object.assign(compileMatcher(name, prefixes), { yields: (node: XmlName) => yieldsUnder(name, node) });
}

/** Undefined if the text is not XPath. */
export function buildTree(xpath: string): Expression | undefined {
  const tree = attempt(() => parseExpression(xpath));
  return tree instanceof XPathSyntaxError ? undefined : tree;
}
