// xml-spaces.ts has the reason. A pattern that is written out is changed now, and any other by a hook.

import { withAttributes } from '@resultdoc/xml';
import { hookOf } from '../../hook-names.js';
import { stringLiteral } from '../../params.js';
import type { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import type { ElementRule, FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { ValueTemplate } from '../../rewrite/value-templates.js';
import { FN, XS } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import type { hooks } from './hook.js';
import { withXmlSpaces } from './xml-spaces.js';

/** Where each function takes its flags. The pattern is always the second argument. */
const FLAGS_AT = new Map(
  Object.entries({ matches: 2, replace: 3, tokenize: 2, 'analyze-string': 2 }).map(([local, at]) => [FN + local, at]),
);

/** A number is left for the engine to refuse. */
const AT_RUN_TIME = `function($pattern, $flags) { data($pattern) ! (if (. instance of ${XS}numeric) then . else string(${hookOf<typeof hooks>('Regex')}(string(.), string($flags[1])))) }`;

/** Undefined if the pattern stays as it is. */
function corrected(pattern: Argument, flags: Argument | undefined): string | undefined {
  const text = pattern.literal;
  const letters = flags ? flags.literal : '';
  if (text !== undefined && ['', 'x'].every((possible) => withXmlSpaces(text, letters ?? possible) === text))
    return undefined;
  if (text !== undefined && letters !== undefined) return stringLiteral(withXmlSpaces(text, letters));
  return call(AT_RUN_TIME, [pattern, flags ?? "''"]);
}

const regexFunctions: FunctionRule = (name, arity) => {
  const flagsAt = FLAGS_AT.get(name);
  if (flagsAt === undefined || arity < 2) return undefined;
  return {
    call(args) {
      const pattern = corrected(args[1] as Argument, args[flagsAt]);
      return pattern && call(name, args.map(String).with(1, pattern));
    },
  };
};

const regexAttribute: ElementRule = (element, context) => {
  const regex = isXsl(element, 'analyze-string') ? ValueTemplate.of('regex', context) : undefined;
  if (regex === undefined) return undefined;
  const flags = ValueTemplate.of('flags', context);
  const letters = flags ? flags.fixed : '';
  if (regex.fixed !== undefined && letters !== undefined)
    return withAttributes(element, { regex: withXmlSpaces(regex.fixed, letters).replace(/[{}]/g, '$&$&') });
  return withAttributes(element, { regex: `{${call(AT_RUN_TIME, [regex.xpath, flags?.xpath ?? "''"])}}` });
};

export const regularExpressions: StandIn = { functions: regexFunctions, elements: [regexAttribute] };
