// Puts stand-ins into an expression that stands in no stylesheet.
import { ResultDocError } from '@resultdoc/core';
import { NO_SCOPE, type TreeElement } from '@resultdoc/xml';
import { contextOf } from '../../rewrite/elements.js';
import { CodeRewriter } from '../../rewrite/expressions.js';
import { noFindings } from '../../rewrite/stand-in.js';
import { Code } from '../../stylesheet/code.js';
import { Stylesheet } from '../../stylesheet/model.js';
import { FN } from '../../stylesheet/names.js';
import { XSL } from '../../stylesheet/xslt-tree.js';
import { STAND_INS } from '../rewrites.js';
import type { Surroundings } from './rewrite.js';

const root: TreeElement = {
  name: 'stylesheet',
  local: 'stylesheet',
  uri: XSL,
  scope: NO_SCOPE,
  attributes: [],
  line: 1,
  children: [],
};

/** It declares nothing, so nothing is assumed of a variable or a function. */
const stylesheet = new Stylesheet([{ uri: new URL('file:///'), root, links: new Map() }]);

export function rewrittenXPath(xpath: string, surroundings: Surroundings): string {
  const rewriting = { stylesheet, standIns: STAND_INS, javaDefaults: false, findings: noFindings() };
  const context = { ...contextOf(root, rewriting), ...surroundings, isAtRunTime: true };
  const code = new Code(xpath, { role: 'expression', isStatic: false }, context);
  const fault = code.functions.has(`${FN}current`) ? 'current() has no meaning in it' : code.fault?.message;
  if (fault) throw new ResultDocError('XTDE3160', `Cannot evaluate "${xpath}": ${fault}`);
  return new CodeRewriter(code, context).whole();
}
