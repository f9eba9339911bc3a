// respelling.ts has the reason. A pattern that is written out is changed now, and any other by a run-time function.

import { withAttributes } from '@resultdoc/xml';
import { stringLiteral } from '../../../params.js';
import type { Argument } from '../../../rewrite/argument.js';
import { call } from '../../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { Context, ElementRewrite, FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { ValueTemplate } from '../../../rewrite/value-templates.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import { isXsl } from '../../../stylesheet/xslt-tree.js';
import { respelled } from './respelling.js';

const runtime = {
  Regex: respelled,
} satisfies RuntimeFunctions;

/** Where each function takes its flags. The pattern is always the second argument. */
export const FLAGS_AT = new Map(
  Object.entries({ matches: 2, replace: 3, tokenize: 2, 'analyze-string': 2 }).map(([local, at]) => [FN + local, at]),
);

const AT_RUN_TIME: OwnFunction = {
  name: 'regular-expression',
  cannotFail: true,
  params: { pattern: `${XS}string`, flags: `${XS}string` },
  as: `${XS}string`,
  body: `string(${runtimeName<typeof runtime>('Regex')}($pattern, $flags))`,
};

/** Undefined if the pattern stays as it is. */
function corrected(pattern: Argument, flags: Argument | undefined, context: Context): string | undefined {
  const text = pattern.literal;
  const letters = flags ? flags.literal : '';
  if (text !== undefined && ['', 'x', 's'].every((possible) => respelled(text, letters ?? possible) === text))
    return undefined;
  if (text !== undefined && letters !== undefined) return stringLiteral(respelled(text, letters));
  return ownCall(AT_RUN_TIME, [pattern, flags ?? "''"], context);
}

const regexFunctions: FunctionRewrite = (name, arity, context) => {
  const flagsAt = FLAGS_AT.get(name);
  if (flagsAt === undefined || arity < 2) return undefined;
  return {
    params: [undefined, 'xs:string'],
    call(args) {
      const pattern = corrected(args[1] as Argument, args[flagsAt], context);
      return pattern && call(name, args.map(String).with(1, pattern));
    },
  };
};

const regexAttribute: ElementRewrite = (element, context) => {
  const regex = isXsl(element, 'analyze-string') ? ValueTemplate.of('regex', context) : undefined;
  if (regex === undefined) return undefined;
  const flags = ValueTemplate.of('flags', context);
  const letters = flags ? flags.fixed : '';
  if (regex.fixed !== undefined && letters !== undefined)
    return withAttributes(element, { regex: respelled(regex.fixed, letters).replace(/[{}]/g, '$&$&') });
  return withAttributes(element, { regex: `{${ownCall(AT_RUN_TIME, [regex.xpath, flags?.xpath ?? "''"], context)}}` });
};

export const classesFollowJavascript: Rule = {
  name: 'classes-follow-javascript',
  runtime,
  functions: regexFunctions,
  elements: [regexAttribute],
};
