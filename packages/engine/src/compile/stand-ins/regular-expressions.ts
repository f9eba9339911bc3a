// regex-spaces.ts has the reason. A pattern that is written out is changed now, and any other by a hook.
import { attributeOf, withAttributes } from '@resultdoc/xml';
import { hook } from '../../hook-names.js';
import { stringLiteral } from '../../params.js';
import { withXmlSpaces } from '../../regex-spaces.js';
import type { ElementRule, FunctionRule } from '../rewrite/context.js';
import { fixedValue, templateToXPath } from '../rewrite/value-templates.js';
import { isXsl } from '../xslt-tree.js';
import { FN, literalValue, XS } from './calls.js';

/** Where each function takes its flags. The pattern is always the second argument. */
const FLAGS_AT = new Map(
  Object.entries({ matches: 2, replace: 3, tokenize: 2, 'analyze-string': 2 }).map(([local, at]) => [FN + local, at]),
);

/** A number is left for the engine to refuse. */
const AT_RUN_TIME = `function($pattern, $flags) { data($pattern) ! (if (. instance of ${XS}numeric) then . else string(${hook('Regex')}(string(.), string($flags[1])))) }`;

function corrected(pattern: string, flags: string): string {
  const [text, letters] = [literalValue(pattern), literalValue(flags)];
  if (text !== undefined && !/\\s/i.test(text)) return pattern;
  if (text !== undefined && letters !== undefined) return stringLiteral(withXmlSpaces(text, letters));
  return `${AT_RUN_TIME}(${pattern}, ${flags})`;
}

export const regexFunctions: FunctionRule = (name, arity) => {
  const flagsAt = FLAGS_AT.get(name);
  if (flagsAt === undefined || arity < 2) return undefined;
  return { call: (args) => `${name}(${args.with(1, corrected(args[1] ?? '', args[flagsAt] ?? "''")).join(', ')})` };
};

export const regexAttribute: ElementRule = (element, context) => {
  const regex = isXsl(element, 'analyze-string') ? attributeOf(element, 'regex') : undefined;
  if (regex === undefined) return undefined;
  const flags = attributeOf(element, 'flags') ?? '';
  const [text, letters] = [fixedValue(regex), fixedValue(flags)];
  if (text !== undefined && letters !== undefined)
    return withAttributes(element, { regex: withXmlSpaces(text, letters).replace(/[{}]/g, '$&$&') });
  const [pattern, computedFlags] = [regex, flags].map((template) => templateToXPath(template, element, context));
  return withAttributes(element, { regex: `{${AT_RUN_TIME}(${pattern}, ${computedFlags})}` });
};
