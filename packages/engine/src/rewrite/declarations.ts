// For the rules that put something around the body of a template or a function.
import { attributeOf, type TreeElement, type TreeNode } from '@resultdoc/xml';
import { ownName, PACKAGE_SUFFIX } from '../runtime-names.js';
import { UNNAMED } from '../stylesheet/modes.js';
import { isXsl } from '../stylesheet/xslt-tree.js';

/** Such as `template match="chapter"` or `function f:price`. */
export function describeDeclaration(declaration: TreeElement): string {
  const [name, match, mode] = ['name', 'match', 'mode'].map((each) =>
    attributeOf(declaration, each)?.replace(PACKAGE_SUFFIX, '').replace(ownName('unnamed'), UNNAMED),
  );
  if (declaration.local !== 'template') return `${declaration.local} ${name ?? ''}`.trim();
  if (match === undefined) return `template name="${name}"`;
  return `template match="${match.replace(/\s+/g, ' ').trim()}"${mode === undefined || mode === UNNAMED ? '' : ` mode="${mode}"`}`;
}

/** `params` is all that must stay first. */
export function splitParams({ children }: TreeElement): { params: TreeNode[]; body: TreeNode[] } {
  const first = children.findLastIndex((child) => isXsl(child, 'param', 'context-item')) + 1;
  return { params: children.slice(0, first), body: children.slice(first) };
}
