// respelling.ts and for-the-engine.ts have the reasons. A pattern that is written out is changed now, and any other by a run-time function.

import { ResultDocError } from '@resultdoc/core';
import { withAttributes } from '@resultdoc/xml';
import { insideEngine } from '../../../errors/inside-engine.js';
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
import type { Regex } from './for-the-engine.js';
import { forTheEngine } from './for-the-engine.js';

const runtime = {
  RegexPart: (pattern: string, flags: string, part: keyof Regex) =>
    insideEngine(() => forTheEngine(pattern, flags)[part]),
} satisfies RuntimeFunctions;

/** Where each function takes its flags. The pattern is always the second argument. */
export const FLAGS_AT = new Map(
  Object.entries({ matches: 2, replace: 3, tokenize: 2, 'analyze-string': 2 }).map(([local, at]) => [FN + local, at]),
);

const AT_RUN_TIME: OwnFunction = {
  name: 'regular-expression',
  params: { pattern: `${XS}string`, flags: `${XS}string`, part: `${XS}string` },
  as: `${XS}string`,
  body: `string(${runtimeName<typeof runtime>('RegexPart')}($pattern, $flags, $part))`,
};

/** Undefined if it is not all written out, or is refused. That is for the run to report, if it comes there. */
function convertedNow(pattern: string | undefined, flags: string | undefined): Regex | undefined {
  // Only the engine knows the blocks of Unicode, and it is not loaded yet.
  if (flags && pattern && /\\[pP]\{Is/.test(pattern)) return undefined;
  try {
    return pattern === undefined || flags === undefined ? undefined : forTheEngine(pattern, flags);
  } catch (error) {
    if (error instanceof ResultDocError) return undefined;
    throw error;
  }
}

/** XPath for both. The flags are undefined if they stay as they are, which is sure only if they are `written` out. */
function convertedLater(args: Array<Argument | string>, written: string | undefined, context: Context): Partial<Regex> {
  const part = (name: keyof Regex): string => ownCall(AT_RUN_TIME, [...args, `'${name}'`], context);
  return { pattern: part('pattern'), ...(!/^[sxq]*$/.test(written ?? '?') && { flags: part('flags') }) };
}

const regexFunctions: FunctionRewrite = (name, arity, context) => {
  const flagsAt = FLAGS_AT.get(name);
  if (flagsAt === undefined || arity < Math.max(2, flagsAt) || arity > flagsAt + 1) return undefined;
  return {
    params: [undefined, 'xs:string'],
    call(args) {
      const [pattern, flags] = [args[1] as Argument, args[flagsAt]];
      const letters = flags ? flags.literal : '';
      const now = convertedNow(pattern.literal, letters);
      if (now && now.pattern === pattern.literal && now.flags === letters) return undefined;
      const own = now
        ? { pattern: stringLiteral(now.pattern), flags: stringLiteral(now.flags) }
        : convertedLater([pattern, flags ?? "''"], letters, context);
      const others = args
        .slice(0, flagsAt)
        .map(String)
        .with(1, own.pattern as string);
      return call(name, flags ? [...others, own.flags ?? flags] : others);
    },
  };
};

const regexAttribute: ElementRewrite = (element, context) => {
  const regex = isXsl(element, 'analyze-string') ? ValueTemplate.of('regex', context) : undefined;
  if (regex === undefined) return undefined;
  const flags = ValueTemplate.of('flags', context);
  const letters = flags ? flags.fixed : '';
  const now = convertedNow(regex.fixed, letters);
  if (now)
    return withAttributes(element, { regex: now.pattern.replace(/[{}]/g, '$&$&'), flags: now.flags || undefined });
  const later = convertedLater([regex.xpath, flags?.xpath ?? "''"], letters, context);
  return withAttributes(
    element,
    Object.fromEntries(
      Object.entries(later).map(([part, xpath]) => [part === 'pattern' ? 'regex' : part, `{${xpath}}`]),
    ),
  );
};

export const classesFollowJavascript: Rule = {
  name: 'classes-follow-javascript',
  runtime,
  functions: regexFunctions,
  elements: [regexAttribute],
};
