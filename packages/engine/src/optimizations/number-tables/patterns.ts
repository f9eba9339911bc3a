// What the table of an xsl:number needs to know of a pattern: which nodes it matches, and which values that depends on.
import { alternativesOf, type Expression, holds, unfiltered, visit } from '@resultdoc/xpath';
import type { CodeRewriter } from '../../rewrite/expressions.js';
import type { Code } from '../../stylesheet/code.js';
import { standard } from '../../stylesheet/names.js';
import { joined } from '../equality-index/filters.js';
import { kept } from '../loop-invariants/kept.js';

/** These depend on where the pattern stands, or mean something else in a pattern than in an expression. */
const OF_THE_MOMENT = standard(`current current-group current-grouping-key current-merge-group current-merge-key
  current-output-uri regex-group function-lookup`);
const OF_THEIR_ARGUMENT = standard('name local-name namespace-uri string data number normalize-space generate-id');
const COMPARISONS = ['=', '!=', '<', '<=', '>', '>=', 'eq', 'ne', 'lt', 'le', 'gt', 'ge'];

/** Whether, as an expression, it selects from each node of a document just what it matches as a pattern. */
export function selectsItsMatches(code: Code): boolean {
  const differs = (node: Expression): boolean =>
    (node.kind === 'binary' && ['intersect', 'except'].includes(node.operator)) ||
    (node.kind === 'step' && node.test.kind === 'kind-test' && node.test.of === 'document-node');
  return !code.isOpaque && !code.callsAny(OF_THE_MOMENT) && !code.trees.some((tree) => holds(tree, differs));
}

/** Whether a path gives the same from every node of a tree. */
function isRooted(path: Expression): boolean {
  if (path.kind === 'path') return !path.left || isRooted(path.left);
  return ['variable', 'call'].includes(unfiltered(path).kind);
}

/** For `note[@type = $type]`, which needs a table for each type, an index gives the matches. */
function indexedMatches(root: string, path: Expression, rewriter: CodeRewriter): string | undefined {
  const step = unfiltered(path);
  if (step.kind !== 'step' || step.axis !== 'child' || step === path) return undefined;
  const all = `${root}/descendant::${rewriter.expression.asWritten(step.test)}`;
  return joined(kept(all, { anchor: root, parts: [], scans: 'descendants' }, rewriter), path, rewriter);
}

/** XPath for the nodes below `root` that it matches, in any order, and whether they are all found by an index. */
export function matchesIn(root: string, rewriter: CodeRewriter): { xpath: string; isIndexed: boolean } {
  const paths = rewriter.code.trees.flatMap(alternativesOf);
  const indexed = paths.map((path) => indexedMatches(root, path, rewriter));
  const selections = paths.map(
    (path, at) =>
      indexed[at] ??
      `${root}${isRooted(path) ? '' : '/descendant-or-self::node()'} ! (${rewriter.expression.textOf(path)})`,
  );
  return { xpath: `(${selections.join(', ')})`, isIndexed: !indexed.includes(undefined) };
}

/**
 * XPath for each value that it takes from local variables. In `note[@type = $this/@type]`, that is the text of the
 * attribute, and not `$this`, which would be another one for each note.
 */
export function localValuesOf({ code, expression }: CodeRewriter): string[] {
  function isLocalValue(node: Expression | undefined): boolean {
    if (node?.kind === 'path') return node.right?.kind === 'step' && isLocalValue(node.left);
    if (node?.kind === 'call') return code.isCallOf(node, OF_THEIR_ARGUMENT) && isLocalValue(node.args[0]);
    return node !== undefined && code.binders.get(node)?.kind === 'local';
  }
  const compared = new Set<Expression>();
  const values: string[] = [];
  for (const tree of code.trees)
    visit(tree, (node) => {
      if (node.kind === 'binary' && COMPARISONS.includes(node.operator)) compared.add(node.left).add(node.right);
      if (!isLocalValue(node)) return true;
      values.push(compared.has(node) ? `data(${expression.textOf(node)})` : expression.textOf(node));
      return false;
    });
  return values;
}
