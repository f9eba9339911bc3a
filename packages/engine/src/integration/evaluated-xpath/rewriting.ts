// Rewrites an expression that stands in no stylesheet.

import { ResultDocError } from '@resultdoc/core';
import { contextOf } from '../../rewrite/elements.js';
import { CodeRewriter } from '../../rewrite/expressions.js';
import type { Context, Rule } from '../../rewrite/rule.js';
import { noFindings } from '../../rewrite/rule.js';
import { Code } from '../../stylesheet/code.js';
import { EMPTY_STYLESHEET } from '../../stylesheet/empty.js';
import { FN } from '../../stylesheet/names.js';

/** The static context that the run-time function needs, to rewrite the XPath. */
export type Surroundings = Pick<Context, 'namespaces' | 'collation' | 'javaDefaults'>;

export function rewrittenXPath(xpath: string, surroundings: Surroundings, rules: readonly Rule[]): string {
  const rewriting = { stylesheet: EMPTY_STYLESHEET, rules, javaDefaults: false, findings: noFindings() };
  const context = { ...contextOf(EMPTY_STYLESHEET.principal.root, rewriting), ...surroundings, isAtRunTime: true };
  const code = new Code(xpath, { role: 'expression', isStatic: false }, context);
  const fault = code.functions.has(`${FN}current`) ? 'current() has no meaning in it' : code.fault?.message;
  if (fault) throw new ResultDocError('XTDE3160', `Cannot evaluate "${xpath}": ${fault}`);
  return new CodeRewriter(code, context).whole();
}
