// Evaluates the XPath in the attributes of an instruction, by the use that is made of its value.
import type { TreeElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import type { Code } from '../../stylesheet/code.js';
import type { Analysis } from './context.js';
import { Evaluator } from './expressions.js';
import { isAncestor } from './regions.js';
import type { Focus, Value } from './values.js';

export class Operands {
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
  }

  /** XPath whose value is written as text, or copied. In the outer code, it is meant to be that of one record. */
  output(code: Code | undefined, state: Focus): Value['gaps'] {
    if (!code || code.purpose.isStatic) return [];
    const evaluator = new Evaluator(this.#analysis, this.reached(code, state));
    return code.trees.flatMap((tree) => evaluator.atomized(tree, state));
  }

  /** XPath that decides what runs, and so must not depend on which record is there. */
  decisive(element: TreeElement, name: string, state: Focus): Value | undefined {
    const [code, tree] = this.expression(element, name, state);
    if (!code || !tree) return undefined;
    const { regions, gaps } = new Evaluator(this.#analysis, code).value(tree, state);
    this.#analysis.steps.refuseGaps(gaps, { code, node: tree }, state);
    return { regions, gaps: [] };
  }

  attributeCode(element: TreeElement): Code[] {
    const { code } = this.#analysis.stylesheet.entryOf(element);
    return element.attributes.flatMap((attribute) => code.get(attribute) ?? []);
  }

  expression(element: TreeElement, name: string, state: Focus): [Code | undefined, Expression | undefined] {
    const code = this.#analysis.stylesheet.codeOf(element, name);
    return [code && this.reached(code, state), code?.trees[0]];
  }

  reached(code: Code, { current }: Focus): Code {
    if (current.some(isAncestor)) this.#analysis.findings.atAncestor.add(code);
    return code;
  }
}
