// Names and wildcards in a list, as in xsl:expose and xsl:strip-space.
import type { TreeElement } from '@resultdoc/xml';
import { attempt, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import { expanded, namespaceOf } from '../../stylesheet/names.js';
import { scopeOf } from '../../stylesheet/xslt-tree.js';

/** A part that is undefined matches anything. */
export interface NameTest {
  uri: string | undefined;
  local: string | undefined;
}

export const tokensOf = (list: string): string[] => list.split(/[ \t\r\n]+/).filter(Boolean);

/** Undefined if it is no name test, or its prefix is not declared. */
export function parseNameTest(token: string, element: TreeElement, unprefixed = ''): NameTest | undefined {
  const step = attempt(() => parseExpression(`child::${token}`));
  if (step instanceof XPathSyntaxError || step.kind !== 'step' || step.test.kind !== 'name-test') return undefined;
  const { name } = step.test;
  const local = name.local === '*' ? undefined : name.local;
  if (name.prefix === '*') return { uri: undefined, local };
  const whole = expanded(name, scopeOf(element), `Q{${unprefixed}}`);
  return whole === undefined ? undefined : { uri: namespaceOf(whole), local };
}

/** A name is stronger than half a name, and that than `*`. */
export const strengthOf = ({ uri, local }: NameTest): number => Number(uri !== undefined) + Number(local !== undefined);
