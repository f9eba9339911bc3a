// Which expressions are patterns, by section 5.5.2 of XSLT 3.0.
import { type Expression, XPathSyntaxError } from './tree.js';
import { holds, unfiltered } from './visit.js';

const AXES = ['child', 'descendant', 'attribute', 'self', 'descendant-or-self', 'namespace'];
const ROOT_FUNCTIONS = ['doc', 'id', 'element-with-id', 'key', 'root'];

function refuse(node: Expression): never {
  throw new XPathSyntaxError('this cannot stand in a pattern', node.start);
}

function checkStep(step: Expression, isFirst: boolean): void {
  const base = unfiltered(step);
  if (base.kind === 'step' && AXES.includes(base.axis)) return;
  // The standard lacks `.` as a later step, as in `a/(.//b)`, but Saxon and the engine take it.
  if (base.kind === 'context-item') return;
  if (base.kind === 'group' && base.content) checkUnion(base.content);
  else if (base.kind === 'call' && isFirst && ROOT_FUNCTIONS.includes(base.name.local)) {
    for (const argument of base.args) if (argument.kind !== 'literal' && argument.kind !== 'variable') refuse(argument);
  } else if (base.kind !== 'variable' || !isFirst) refuse(base);
}

function checkPath(path: Expression): void {
  if (path.kind !== 'path') {
    checkStep(path, true);
    return;
  }
  if (path.left) checkPath(path.left);
  if (path.right) checkStep(path.right, false);
}

function checkUnion(node: Expression): void {
  if (node.kind === 'binary' && ['|', 'intersect', 'except'].includes(node.operator)) {
    checkUnion(node.left);
    checkUnion(node.right);
  } else checkPath(node);
}

export function checkPattern(tree: Expression): void {
  if (unfiltered(tree).kind === 'context-item') return;
  if (holds(tree, ({ kind, start }) => kind === 'context-item' && start === tree.start)) refuse(tree);
  checkUnion(tree);
}
