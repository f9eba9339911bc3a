// What a rule is: an integration, an extension, a workaround or an optimization. docs/architecture.md shows how to add one.

import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { TreeElement, TreeNode } from '@resultdoc/xml';
import type { Editor, Expression } from '@resultdoc/xpath';
import type { ResultSite } from '../compiled.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import type { Code } from '../stylesheet/code.js';
import type { Stylesheet } from '../stylesheet/model.js';
import type { Position } from '../stylesheet/positions.js';
import type { Setting } from '../stylesheet/setting.js';
import type { Type } from '../stylesheet/types.js';
import type { Argument } from './argument.js';

/** What the rewriting of all modules gathers. */
export interface Findings {
  sites: ResultSite[];
  /** XSLT declarations that rewritten code needs, each under a name of its own. See library-module.ts. */
  library: Map<string, string>;
  /** For each attribute or text that has changed, by its new value: what the user wrote. */
  originals: Map<string, string>;
  /** The text of each warning, with the first location that it applies to. */
  warnings: Map<string, string>;
}

export const noFindings = (): Findings => ({
  sites: [],
  library: new Map(),
  originals: new Map(),
  warnings: new Map(),
});

/** What holds for the rewriting of a whole stylesheet. */
export interface Rewriting {
  stylesheet: Stylesheet;
  rules: readonly Rule[];
  javaDefaults: boolean;
  findings: Findings;
}

/** Where a piece of a stylesheet stands. */
export interface Context extends Setting, Rewriting {
  module: URL;
  /** The element as it was read, which is what the model can be asked about. */
  original: TreeElement;
  /** Set for XPath that is rewritten while a stylesheet runs, when nothing can be added to the library. */
  isAtRunTime?: boolean | undefined;
}

/**
 * What takes the place of a function. A `lambda` is XPath for a function item of the same arity. A `call` writes the
 * whole call from its arguments, which suits one that only changes or adds an argument. It gives undefined to keep the call.
 */
export type Replacement = ({ lambda: string } | { call(args: Argument[]): string | undefined }) & {
  /** Gives a lambda that suits the arguments of one call better. */
  lambdaFor?(args: Argument[]): string | undefined;
  /** The types of the function's parameters, where the rule would hide a wrong one. See checks.ts. */
  params?: ReadonlyArray<string | undefined>;
};

/** `name` is `Q{namespace}local`. Gives undefined for a function that stays as it is. */
export type FunctionRewrite = (name: string, arity: number, context: Context) => Replacement | undefined;

/** The XPath that is being rewritten. */
export interface Editing {
  context: Context;
  code: Code;
  /** Gives the rewritten text of a node, as an expression. */
  expression: Editor;
  /** The same, as a part of a pattern. */
  pattern: Editor;
  /** The same, for a whole expression in the braces of a value template. */
  enclosed(node: Expression): string;
  typeOf(node: Expression): Type;
  positionOf(node: Expression): Position;
}

/** Gives the text that takes the place of a node, or undefined. It is asked about a node before those below it. */
export type NodeRewrite = (node: Expression, editing: Editing) => string | undefined;

/** Gives what takes the place of an element, whose expressions and children are rewritten already, or undefined. */
export type ElementRewrite = (element: TreeElement, context: Context) => TreeNode | TreeNode[] | undefined;

/** The descriptor of a rule. Beside its name, it has whichever of these members it needs. */
export interface Rule {
  /** The name of its file, or of its folder. */
  name: string;
  /**
   * The names of the rules that go first. For a function or a node, the first rule that answers wins. For an element, or
   * around a function, a rule sees what those before it have made.
   */
  after?: readonly string[];
  /** Set if it must see what all the other rules, and the tracing of errors, have made. */
  isLate?: true;
  /** The JavaScript functions that its rewritten code calls. */
  runtime?: RuntimeFunctions;
  /** Run-time functions that are slow to load. They are loaded only for a stylesheet that calls one of `names`. */
  lazyRuntime?: { names: readonly string[]; load(rules: readonly Rule[]): Promise<{ runtime: RuntimeFunctions }> };
  functions?: FunctionRewrite;
  /** Changes what the other rules make of functions. */
  aroundFunctions?(others: FunctionRewrite): FunctionRewrite;
  /** Whether it calls no run-time function, and so can serve in use-when and other static expressions. */
  servesWhileCompiling?: boolean;
  expressions?: NodeRewrite;
  /** Changes the `text` that the other rules have made of a node. What it gives must bind as tightly. */
  aroundExpressions?(text: string, node: Expression, editing: Editing): string | undefined;
  /** Is asked about the nodes of static expressions alone. What it writes must call no run-time function. */
  staticExpressions?: NodeRewrite;
  /** Is asked about the steps, paths and unions of a pattern. What is in a predicate is an expression. */
  patterns?: NodeRewrite;
  /** Changes the rewritten `text` of a whole expression in the braces of a value template. */
  enclosed?(text: string, node: Expression, editing: Editing): string | undefined;
  /** Gives what takes the place of a whole value template. */
  templates?(editing: Editing): string | undefined;
  elements?: readonly ElementRewrite[];
  /** Is asked about the root element of each module. */
  roots?(root: TreeElement, context: Context): TreeElement | undefined;
}

/** For what cannot be corrected. It is said once, when the stylesheet is compiled. */
export function warn(text: string, { findings, module, original }: Context): void {
  if (!findings.warnings.has(text)) findings.warnings.set(text, `${displayName(module)}:${original.line}`);
}

export function staticError(code: string, reason: string, element: TreeElement, context: Context): ResultDocError {
  return new ResultDocError(code, reason, { module: displayName(context.module), line: element.line });
}
