// The engine skips a variable that nothing reads. One that holds an exsl:document must run all the same.
import { attributeOf, isElement, type TreeElement, type TreeNode } from '@resultdoc/xml';
import type { ElementRule } from '../../rewrite/context.js';
import { callsTemplates, declaredName, holdsAny, instruction, isXsl } from '../../xslt-tree.js';
import { isOutputExtension } from './output-instructions.js';

/** The global variables that hold an output instruction, or call a named template that leads to one. */
export function globalsThatWrite(globals: TreeElement[], declarations: TreeElement[]): TreeElement[] {
  const writers = new Set<string | undefined>();
  const writes = (element: TreeElement): boolean =>
    isOutputExtension(element) || (isXsl(element, 'call-template') && writers.has(declaredName(element)));
  const templates = declarations.filter((element) => isXsl(element, 'template') && declaredName(element));
  for (let known = -1; known < writers.size; ) {
    known = writers.size;
    for (const template of templates) if (holdsAny(template, writes)) writers.add(declaredName(template));
  }
  return globals.filter((variable) => holdsAny(variable, writes));
}

export const evaluationOf = (names: string[]): string =>
  `count((${names.map((name) => `$${name}`).join(', ')}))[0 > .]`;

function isRead(variable: TreeElement, following: TreeNode[]): boolean {
  const reference = `$${attributeOf(variable, 'name')?.trim()}`;
  const reads = (value: string): boolean =>
    value.split(reference).some((rest, index) => index > 0 && !/^[\p{L}\d_.:-]/u.test(rest));
  return following.some(
    (node) => isElement(node) && holdsAny(node, ({ attributes }) => attributes.some(({ value }) => reads(value))),
  );
}

/** An output instruction has become an xsl:try by now. */
const mayWrite = (variable: TreeElement): boolean =>
  holdsAny(variable, (inner) => callsTemplates(inner) || isXsl(inner, 'try'));

export const eagerVariables: ElementRule = (element, { survey }) => {
  if (!survey.writesAnywhere) return undefined;
  const evaluating = (names: string[]): TreeElement =>
    instruction(element, 'sequence', { select: evaluationOf(names) });
  const children = element.children.flatMap((child, index) => {
    const isCandidate = isXsl(child, 'variable') && attributeOf(child, 'use-when') === undefined && mayWrite(child);
    if (!isCandidate || isRead(child, element.children.slice(index + 1))) return child;
    return [child, evaluating([declaredName(child) ?? ''])];
  });
  const isStart =
    isXsl(element, 'template') && attributeOf(element, 'match')?.trim() === '/' && !attributeOf(element, 'mode');
  if (isStart && survey.globalsThatWrite.length > 0) children.push(evaluating(survey.globalsThatWrite));
  return { ...element, children };
};
