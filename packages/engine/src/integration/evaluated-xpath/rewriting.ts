// Rewrites an expression that stands in no stylesheet.

import { ResultDocError } from '@resultdoc/core';
import { evaluatedInPackage } from '../../extensions/packages/in-xpath.js';
import type { ModuleNote } from '../../extensions/packages/module-note.js';
import { contextOf } from '../../rewrite/elements.js';
import { CodeRewriter } from '../../rewrite/expressions.js';
import type { Context, Rule } from '../../rewrite/rule.js';
import { noFindings } from '../../rewrite/rule.js';
import { Code } from '../../stylesheet/code.js';
import { emptyStylesheet } from '../../stylesheet/empty.js';
import { FN } from '../../stylesheet/names.js';
import { outermostSetting } from '../../stylesheet/setting.js';

/** The static context that the run-time function needs, to rewrite the XPath. */
export type Surroundings = Pick<Context, 'namespaces' | 'collation' | 'javaDefaults'> &
  Partial<Pick<Context, 'defaultNamespace'>> & { note?: ModuleNote | undefined };

export function rewrittenXPath(xpath: string, { note, ...surroundings }: Surroundings, rules: readonly Rule[]): string {
  const setting = { ...outermostSetting(new URL('file:///')), ...surroundings };
  const code = new Code(xpath, { role: 'expression', isStatic: false }, setting);
  const fault = code.functions.has(`${FN}current`) ? 'current() has no meaning in it' : code.fault?.message;
  if (fault) throw new ResultDocError('XTDE3160', `Cannot evaluate "${xpath}": ${fault}`);
  if (note) return rewrittenXPath(evaluatedInPackage(code, note), surroundings, rules);
  const stylesheet = emptyStylesheet(code);
  const rewriting = { stylesheet, rules, javaDefaults: false, findings: noFindings() };
  const context = { ...contextOf(stylesheet.principal.root, rewriting), ...surroundings, isAtRunTime: true };
  return new CodeRewriter(code, context).whole();
}
