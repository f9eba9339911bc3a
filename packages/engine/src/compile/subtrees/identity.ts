// Recognises the two ways to say that a mode copies whatever no other rule matches.
import { attributeOf, isElement, isWhiteSpace, type TreeElement } from '@resultdoc/xml';
import { isXsl } from '../xslt-tree.js';
import { type Declaration, modesOf } from './modes.js';

const hasOnly = ({ attributes }: TreeElement, ...allowed: string[]): boolean =>
  attributes.every(({ name }) => allowed.includes(name));

/** Any other attribute could add a warning or an error, or take the declaration away. */
export const isPlainMode = (declaration: TreeElement): boolean =>
  hasOnly(declaration, 'name', 'on-no-match', 'streamable', 'use-accumulators', 'visibility');

export const saysShallowCopy = (declaration: TreeElement): boolean =>
  attributeOf(declaration, 'on-no-match')?.trim() === 'shallow-copy';

/** The instructions in an element, or none if it has text too. */
function instructionsIn({ children }: TreeElement): TreeElement[] {
  return children.some((child) => 'text' in child && !isWhiteSpace(child.text)) ? [] : children.filter(isElement);
}

/** One spelling for each way to select all the attributes, or all the children, or the former and then the latter. */
function spelled(xpath: string): string {
  const compact = xpath.replace(/\s+/g, '');
  const union = compact.split('|').sort().join('|');
  const isBoth = ['@*|node()', '*|@*|comment()|processing-instruction()|text()'].includes(union);
  return isBoth ? '@*,node()' : compact;
}

/** What an instruction copies, if it does no more than that. */
function copiedBy(instruction: TreeElement, mode: string, defaultMode: string): string | undefined {
  const select = spelled(attributeOf(instruction, 'select') ?? 'node()');
  if (instruction.children.some(isElement)) return undefined;
  if (isXsl(instruction, 'copy-of')) return hasOnly(instruction, 'select') && select === '@*' ? select : undefined;
  if (!isXsl(instruction, 'apply-templates') || !hasOnly(instruction, 'select', 'mode')) return undefined;
  return modesOf(instruction, defaultMode).every((own) => own === mode || own === '#current') ? select : undefined;
}

/** Whether a rule of `mode` is the identity template of XSLT 1.0. */
export function isIdentityRule({ element, root, defaultMode }: Declaration, mode: string): boolean {
  if (!hasOnly(element, 'match', 'mode', 'name') || attributeOf(root, 'xml:space') !== undefined) return false;
  const [copy, ...others] = instructionsIn(element);
  if (!copy || others.length > 0 || !isXsl(copy, 'copy') || !hasOnly(copy)) return false;
  const match = attributeOf(element, 'match') ?? '';
  const copied = instructionsIn(copy).map((instruction) => copiedBy(instruction, mode, defaultMode));
  return match.includes('|') && spelled(match) === '@*,node()' && copied.join(',') === '@*,node()';
}
