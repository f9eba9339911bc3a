// For `\w` and `\p{L}`, the engine lists the characters of the category anew in each call, which takes thirty times as long as
// the rest. So a pattern that is used often is spelled out once, in JavaScript's syntax, which the engine takes as it is.
import { withAttributes } from '@resultdoc/xml';
import type { Argument } from '../../rewrite/argument.js';
import { call, callOf } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { XS } from '../../stylesheet/names.js';
import { instruction, isXsl, settingsOf } from '../../stylesheet/xslt-tree.js';
import { FLAGS_AT } from '../../workarounds/regex/classes-follow-javascript/rule.js';
import { isSlow } from './categories.js';
import type { runtime } from './runtime.js';

const REGEX = ownName('regex');

const PATTERN_AND_FLAGS: OwnFunction = {
  name: 'pattern-and-flags',
  params: { pattern: `${XS}string`, flags: `${XS}string` },
  body: `${runtimeName<typeof runtime>('PatternAndFlags')}($pattern, $flags)(0)`,
};

/** Each is undefined if it is computed. */
const mayBeSlow = (pattern: string | undefined, flags = ''): boolean => pattern === undefined || isSlow(pattern, flags);

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const [inner, flagsAt] = [others(name, arity, context), FLAGS_AT.get(name)];
    if (!inner || flagsAt === undefined) return inner;
    return {
      params: inner.params ?? [],
      call(args) {
        const [pattern, flags] = [args[1] as Argument, args[flagsAt]];
        if (!mayBeSlow(pattern.literal, flags?.literal)) return callOf(inner, args);
        const others = args.slice(0, flagsAt).map(String).with(1, `$${REGEX}[1]`);
        return `let $${REGEX} := ${ownCall(PATTERN_AND_FLAGS, [pattern, flags ?? "''"], context)} return ${call(name, [...others, `$${REGEX}[2]`])}`;
      },
    };
  };
}

const analyzeString: ElementRewrite = (element, context) => {
  const regex = isXsl(element, 'analyze-string') ? ValueTemplate.of('regex', context) : undefined;
  const flags = regex && ValueTemplate.of('flags', context);
  if (!regex || !mayBeSlow(regex.fixed, flags?.fixed)) return undefined;
  const select = ownCall(PATTERN_AND_FLAGS, [regex.xpath, flags?.xpath ?? "''"], context);
  return [
    instruction(element, 'variable', { name: REGEX, select, ...settingsOf(element) }),
    withAttributes(element, { regex: `{$${REGEX}[1]}`, flags: `{$${REGEX}[2]}` }),
  ];
};

export const regexCategories: Rule = {
  name: 'regex-categories',
  after: ['classes-follow-javascript'],
  lazyRuntime: { names: ['PatternAndFlags'], load: () => import('./runtime.js') },
  aroundFunctions,
  elements: [analyzeString],
};
