// The engine's analyze-string() garbles the text around groups, and its replace() misreads a reference to a group, such as
// $10 or one that the expression lacks.

import { attempt, parseRegex, type RegexNode, XPathSyntaxError } from '@resultdoc/xpath';
import type { Argument } from '../../../rewrite/argument.js';
import { callOf } from '../../../rewrite/calls.js';
import { checked } from '../../../rewrite/checks.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import type { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;
const STRING = `${XS}string`;

const WHOLE_MATCH_IN_JAVASCRIPT = String.raw`replace($replacement, '\$0', '\$&')`;

const REPLACE: OwnFunction = {
  name: 'replace',
  params: { input: `${STRING}?`, pattern: STRING, replacement: STRING, flags: STRING },
  as: STRING,
  body: `if (matches($flags, '[;!]')) then replace($input, $pattern, ${WHOLE_MATCH_IN_JAVASCRIPT}, string(${runtimeName('RegexPart')}($pattern, $flags, 'flags')))
    else string(${js('Replace')}(string($input), $pattern, $replacement, $flags))`,
};

const ANALYZE_STRING: OwnFunction = {
  name: 'analyze-string',
  params: { input: `${STRING}?`, pattern: STRING, flags: STRING },
  as: 'element()',
  body: `${js('AnalyzeString')}(string($input), $pattern, $flags)`,
};

const groupsIn = (nodes: readonly RegexNode[]): number =>
  nodes.reduce((sum, node) => sum + (node.kind === 'group' ? Number(node.isCapturing) + groupsIn(node.members) : 0), 0);

/** Whether each reference in the replacement is one digit, and names a group that is there. */
function isPlain([, pattern, replacement]: Argument[]): boolean {
  if (replacement?.literal === undefined || replacement.literal.includes('\\')) return false;
  const references = [...replacement.literal.matchAll(/\$(\d*)/g)].map(([, digits]) => digits);
  if (references.length === 0) return true;
  // The engine may be given the pattern in JavaScript's syntax, where $0 is no reference.
  if (references.includes('0')) return false;
  const nodes = attempt(() => parseRegex(pattern?.literal ?? '', ''));
  return (
    !(nodes instanceof XPathSyntaxError) &&
    references.every((digits) => digits?.length === 1 && Number(digits) <= groupsIn(nodes))
  );
}

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    if (name === `${FN}analyze-string` && (arity === 2 || arity === 3))
      return { call: (args) => ownCall(ANALYZE_STRING, [...args, "''"].slice(0, 3), context) };
    if (name !== `${FN}replace` || arity < 3 || arity > 4) return inner;
    return {
      call: (args) =>
        isPlain(args)
          ? inner && callOf(inner, checked(name, args, inner.params ?? [], context))
          : ownCall(REPLACE, [...args, "''"].slice(0, 4), context),
    };
  };
}

export const groupsAreGarbled: Rule = {
  name: 'groups-are-garbled',
  // It takes over some calls, whatever that rule would make of them.
  after: ['regex-categories'],
  lazyRuntime: { names: ['AnalyzeString', 'Replace'], load: () => import('./runtime.js') },
  aroundFunctions,
};
