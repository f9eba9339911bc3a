// In XSLT 1.0, the engine keeps only the first number of level="multiple", and writes NaN where nothing is counted. It does
// neither in XSLT 3.0. So the instruction becomes that, and each predicate that could tell moves to a function that stays 1.0.

import { type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { type Expression, holds } from '@resultdoc/xpath';
import { CodeRewriter } from '../../../rewrite/expressions.js';
import type { Context, Rule } from '../../../rewrite/rule.js';
import { ownName } from '../../../runtime-names.js';
import type { Code } from '../../../stylesheet/code.js';
import { standard } from '../../../stylesheet/names.js';
import { mayBe } from '../../../stylesheet/types.js';
import { instruction, useWhenOf } from '../../../stylesheet/xslt-tree.js';

const OF_THE_FOCUS = standard('position last current');
const WITHOUT_CONVERSIONS = standard('not true false');

const converts = (node: Expression, code: Code): boolean =>
  node.kind === 'call'
    ? !code.isCallOf(node, WITHOUT_CONVERSIONS)
    : node.kind === 'unary' || (node.kind === 'binary' && !['and', 'or', '|'].includes(node.operator));

export function countingAsVersion3(element: TreeElement, context: Context): TreeNode[] {
  const functions: TreeElement[] = [];
  const moving: Rule = {
    name: 'xslt1-count-patterns',
    patterns(node, { code, expression, pattern, typeOf }) {
      if (node.kind !== 'filter' || mayBe(typeOf(node.predicate), 'number')) return undefined;
      const { base, predicate } = node;
      if (
        !holds(predicate, (part) => converts(part, code)) ||
        holds(predicate, (part) => code.isCallOf(part, OF_THE_FOCUS))
      )
        return undefined;
      const [name, item] = [ownName(`test${functions.length}`), `$${ownName('node')}`];
      const select = `function(${item}) { ${item} ! boolean((${expression.textOf(predicate)})) }`;
      functions.push(instruction(element, 'variable', { name, select, version: '1.0', ...useWhenOf(element) }));
      return `${pattern.textOf(base)}[$${name}(.)]`;
    },
  };
  const patterns = ['count', 'from'].flatMap((name) => {
    const code = context.stylesheet.codeOf(context.original, name);
    return code ? [[name, new CodeRewriter(code, { ...context, rules: [moving, ...context.rules] }).whole()]] : [];
  });
  return [...functions, withAttributes(element, { ...Object.fromEntries(patterns), version: '3.0' })];
}
