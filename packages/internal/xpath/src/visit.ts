import type { Expression } from './tree.js';

function partsOf(node: Expression): Array<Expression | undefined> {
  switch (node.kind) {
    case 'filter':
      return [node.base, node.predicate];
    case 'path':
    case 'binary':
      return [node.left, node.right];
    case 'unary':
    case 'type-test':
      return [node.operand];
    case 'call':
      return node.args;
    case 'dynamic-call':
      // After an arrow, the first argument stands before the callee.
      return [node.callee, ...node.args].sort((a, b) => a.start - b.start);
    case 'binding':
      return [...node.clauses.map(({ value }) => value), node.body];
    case 'group':
      return [node.content];
    case 'sequence':
      return node.items;
    case 'if':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'inline-function':
      return [node.body];
    case 'lookup':
      return [node.base, node.key];
    case 'map':
    case 'array':
      return node.members;
    case 'literal':
    case 'variable':
    case 'step':
    case 'function-reference':
    case 'context-item':
    case 'placeholder':
      return [];
  }
}

/** In the order of the text. */
export function childrenOf(node: Expression): Expression[] {
  return partsOf(node).filter((part) => part !== undefined);
}

/** Calls `visitor` for a node and then for each one below it. If it returns false, those below are left out. */
export function visit(node: Expression, visitor: (node: Expression) => unknown): void {
  if (visitor(node) !== false) for (const child of childrenOf(node)) visit(child, visitor);
}

/** Whether a node, or one below it, passes a test. */
export function holds(node: Expression, test: (node: Expression) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => holds(child, test));
}

/** What a row of predicates applies to. */
export function unfiltered(node: Expression): Expression {
  return node.kind === 'filter' ? unfiltered(node.base) : node;
}

/** What stands inside any parentheses. */
export function ungrouped(node: Expression): Expression {
  return node.kind === 'group' && node.content ? ungrouped(node.content) : node;
}

/** The operands of `a | b | c`. Anything else is its own only operand. */
export function alternativesOf(node: Expression): Expression[] {
  const isUnion = node.kind === 'binary' && node.operator === '|';
  return isUnion ? [...alternativesOf(node.left), ...alternativesOf(node.right)] : [node];
}

/** The steps of a path, without the root if it begins there. Anything else is its own only step. */
export function stepsOf(node: Expression): Expression[] {
  if (node.kind !== 'path') return [node];
  return [...(node.left ? stepsOf(node.left) : []), ...(node.right ? [node.right] : [])];
}
