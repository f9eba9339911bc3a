// Which local variables may fail although nothing reads them.

import type { TreeElement } from '@resultdoc/xml';
import { isElement } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { childrenOf, holds } from '@resultdoc/xpath';
import { DYN_EVALUATE } from '../../../extensions/exslt/evaluate/rule.js';
import type { Code } from '../../../stylesheet/code.js';
import { mayRaise } from '../../../stylesheet/effects.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import type { Position } from '../../../stylesheet/positions.js';
import { positionsOf } from '../../../stylesheet/positions.js';
import { callsTemplates, hasAttribute, holdsAny, isConditional, isXsl } from '../../../stylesheet/xslt-tree.js';
import { canBeThunk } from './thunks.js';

/** A local variable: an xsl:variable, or the value of a `let`. */
export type Variable = TreeElement | Expression;

export function variableAt(node: Expression, code: Code): Variable | undefined {
  const binder = code.binders.get(node);
  if (binder?.kind === 'let') return binder.value;
  return binder?.kind === 'local' && isXsl(binder.element, 'variable') ? binder.element : undefined;
}

export class Readers {
  readonly #stylesheet: Stylesheet;
  readonly #references = new Map<Variable, Position[]>();
  readonly #mayFail = new Map<Variable, boolean>();
  readonly #isDeferred = new Map<Variable, boolean>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
    for (const position of stylesheet.once(positionsOf).values()) {
      const variable = variableAt(position.node, position.code);
      if (variable) this.#references.set(variable, [...(this.#references.get(variable) ?? []), position]);
    }
  }

  /** Whether its error must wait until it is read. In XSLT 1.0 a variable is evaluated at once, as in xsltproc. */
  isDeferred(variable: Variable): boolean {
    if (!this.#isDeferred.has(variable)) {
      const references = this.#references.get(variable) ?? [];
      const isPlain = ({ code }: Position): boolean =>
        !code.setting.compatible && !code.purpose.isStatic && code.purpose.role !== 'pattern';
      const mayWait =
        references.length > 0 &&
        references.every((each) => isPlain(each) && !this.#wouldCatch(each, variable)) &&
        this.#canWait(variable);
      this.#isDeferred.set(variable, mayWait && this.#fails(variable) && !this.#isSurelyRead(variable, references));
    }
    return this.#isDeferred.get(variable) as boolean;
  }

  /** An xsl:try must not catch the error of a variable that is declared outside it. Saxon too evaluates that one at once. */
  #wouldCatch({ entry }: Position, variable: Variable): boolean {
    if ('kind' in variable) return false;
    const scope = this.#stylesheet.entryOf(variable).parent;
    const around: TreeElement[] = [];
    for (let inner = entry; inner && inner !== scope; inner = inner.parent) around.push(inner.element);
    return around.some((element, index) => isXsl(element, 'try') && !isXsl(around[index - 1] ?? element, 'catch'));
  }

  /** Code that the model cannot see could read it too. */
  #canWait(variable: Variable): boolean {
    if ('kind' in variable) return canBeThunk(this.#positionOf(variable));
    const scope = this.#stylesheet.entryOf(variable).parent?.element as TreeElement;
    const isUnseen = (code: Code): boolean => code.isOpaque || code.functions.has(DYN_EVALUATE);
    const isComputed = variable.attributes.some(({ name }) => name.startsWith('_'));
    return !isConditional(variable) && !isComputed && !this.#stylesheet.codeIn(scope).some(isUnseen);
  }

  #positionOf(node: Expression): Position {
    return this.#stylesheet.once(positionsOf).get(node) as Position;
  }

  #fails(variable: Variable): boolean {
    if (!this.#mayFail.has(variable)) {
      const inCode = (code: Code): boolean => code.trees.some((tree) => this.#expressionFails(tree, code));
      const isRisky = (element: TreeElement): boolean =>
        hasAttribute(element, 'as', 'terminate') || callsTemplates(element) || isXsl(element, 'evaluate');
      const fails =
        'kind' in variable
          ? this.#expressionFails(variable, this.#positionOf(variable).code)
          : holdsAny(variable, isRisky) || this.#stylesheet.codeIn(variable).some(inCode);
      this.#mayFail.set(variable, fails);
    }
    return this.#mayFail.get(variable) as boolean;
  }

  #expressionFails(tree: Expression, code: Code): boolean {
    return holds(tree, (node) => {
      const variable = variableAt(node, code);
      return variable ? this.#fails(variable) : mayRaise(node, code, this.#stylesheet);
    });
  }

  /** Whether each branch reads it. A loop may not run at all. A predicate counts as reading it, since a check there would be run often. */
  #isSurelyRead(variable: Variable, references: readonly Position[]): boolean {
    const nodes = new Set(references.map(({ node }) => node));
    const inExpression = (node: Expression | undefined): boolean => {
      if (!node || nodes.has(node)) return node !== undefined;
      if (node.kind === 'if') return inExpression(node.test) || [node.whenTrue, node.whenFalse].every(inExpression);
      if (node.kind === 'binary' && ['and', 'or'].includes(node.operator)) return inExpression(node.left);
      if (node.kind === 'filter') return inExpression(node.base) || holds(node.predicate, (part) => nodes.has(part));
      if (node.kind !== 'binding') return childrenOf(node).some(inExpression);
      if (node.keyword !== 'let') return inExpression(node.clauses[0]?.value);
      return (
        inExpression(node.body) || node.clauses.some(({ value }) => inExpression(value) && !this.isDeferred(value))
      );
    };
    if ('kind' in variable) return inExpression(this.#positionOf(variable).parent);

    const inOwnCode = (element: TreeElement): boolean =>
      [...this.#stylesheet.entryOf(element).code.values()].some(({ trees }) => trees.some(inExpression));
    const inTest = (element: TreeElement): boolean =>
      this.#stylesheet.codeOf(element, 'test')?.trees.some(inExpression) ?? false;
    const inContent = (element: TreeElement): boolean =>
      inOwnCode(element) || element.children.filter(isElement).some(inElement);
    const inBranches = ([first, ...rest]: TreeElement[]): boolean =>
      first !== undefined && (inTest(first) || (inContent(first) && (first.local === 'otherwise' || inBranches(rest))));
    const inElement = (element: TreeElement): boolean => {
      if (isXsl(element, 'if', 'assert')) return inTest(element);
      if (isXsl(element, 'for-each', 'for-each-group', 'iterate', 'analyze-string')) return inOwnCode(element);
      if (isXsl(element, 'choose')) return inBranches(element.children.filter(isElement));
      if (isXsl(element, 'catch', 'on-empty', 'on-non-empty', 'fallback')) return false;
      const isSkipped = (): boolean => !this.#references.has(element) || this.isDeferred(element);
      return inContent(element) && !(isXsl(element, 'variable') && isSkipped());
    };
    const scope = this.#stylesheet.entryOf(variable).parent?.element as TreeElement;
    return inContent(scope);
  }
}

/** To be asked with `once`. */
export const readersOf = (stylesheet: Stylesheet): Readers => new Readers(stylesheet);
