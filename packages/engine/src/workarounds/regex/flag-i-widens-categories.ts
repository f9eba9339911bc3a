// By the standard, the flag i has no effect on \p{Lu} and its kin. In JavaScript it has, and no spelling avoids that.

import { attempt, parseRegex, type RegexNode, XPathSyntaxError } from '@resultdoc/xpath';
import { type Context, type ElementRewrite, type NodeRewrite, type Rule, warn } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { FLAGS_AT } from './classes-follow-javascript/rule.js';

const asksForCase = (node: RegexNode): boolean =>
  'members' in node
    ? node.members.some(asksForCase)
    : node.kind === 'set' && ['Lu', 'Ll', 'Lt'].includes(node.name ?? '');

function check(pattern: string | undefined, flags: string | undefined, context: Context): undefined {
  const nodes = pattern && flags?.includes('i') ? attempt(() => parseRegex(pattern, flags)) : [];
  if (!(nodes instanceof XPathSyntaxError) && nodes.some(asksForCase))
    warn(
      'With the flag i, SaxonJS lets \\p{Lu} and \\p{Ll} match letters of either case, where the standard does not',
      context,
    );
}

const inCall: NodeRewrite = (node, { code, context }) => {
  const flagsAt = node.kind === 'call' ? FLAGS_AT.get(code.functionName(node.name) ?? '') : undefined;
  if (node.kind !== 'call' || flagsAt === undefined) return undefined;
  const [pattern, flags] = [node.args[1], node.args[flagsAt]].map((each) =>
    each?.kind === 'literal' ? each.value : undefined,
  );
  return check(pattern, flags, context);
};

const inInstruction: ElementRewrite = (element, context) =>
  isXsl(element, 'analyze-string')
    ? check(ValueTemplate.of('regex', context)?.fixed, ValueTemplate.of('flags', context)?.fixed, context)
    : undefined;

export const flagIWidensCategories: Rule = {
  name: 'flag-i-widens-categories',
  expressions: inCall,
  elements: [inInstruction],
};
