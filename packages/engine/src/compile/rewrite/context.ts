import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { TreeElement, TreeNode } from '@resultdoc/xml';
import type { ResultSite } from '../../compiled.js';
import type { Setting } from './setting.js';

/** What must be known of a whole stylesheet before any of it is rewritten. Names are `Q{namespace}local`. */
export interface Survey {
  javaDefaults: boolean;
  disablesEscaping: boolean;
  catchesErrors: boolean;
  /** Whether it may read $err:line-number. */
  readsErrorLines: boolean;
  /** Whether it has exsl:document or one of its kin, which may write from inside a variable. */
  writesAnywhere: boolean;
  globals: string[];
  globalsThatWrite: string[];
  /** Those of xsl:function. */
  functions: Set<string>;
  /** Those of func:function, each with all its declarations. */
  userFunctions: Map<string, TreeElement[]>;
  /** The collation of each key that does not compare by code point. */
  collatedKeys: Map<string, string>;
}

/** What the rewriting of all modules gathers. */
export interface Findings {
  sites: ResultSite[];
  /** The functions of stand-ins/library-module.ts that are called. */
  libraryCalls: Set<string>;
}

/** Where a piece of a stylesheet stands. */
export interface Context extends Setting {
  module: URL;
  survey: Survey;
  findings: Findings;
}

/**
 * What takes the place of a function. A `lambda` is XPath for a function item of the same arity. A `call` writes
 * the whole call from its arguments, which suits one that only changes or adds an argument.
 */
export type FunctionStandIn = { lambda: string } | { call(args: string[]): string };

/** `name` is `Q{namespace}local`. Gives undefined for a function that stays as it is. */
export type FunctionRule = (name: string, arity: number, context: Context) => FunctionStandIn | undefined;

/** Gives an expression with stand-ins in the place of some of its operators. */
export type OperatorRule = (xpath: string, context: Context) => string;

/** Gives what takes the place of an element, whose expressions and children are rewritten already, or undefined. */
export type ElementRule = (element: TreeElement, context: Context) => TreeNode | TreeNode[] | undefined;

export function staticError(code: string, reason: string, element: TreeElement, context: Context): ResultDocError {
  return new ResultDocError(code, reason, { module: displayName(context.module), line: element.line });
}
