// Recognises the two ways to say that a mode copies whatever no other rule matches.

import { attributeOf, isElement, isWhiteSpace, type TreeElement } from '@resultdoc/xml';
import { alternativesOf, type Expression } from '@resultdoc/xpath';
import type { Stylesheet } from '../../stylesheet/model.js';
import { type Declaration, modesOf } from '../../stylesheet/modes.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';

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

/** `@*`, `*`, or a kind of child such as `text()`. Undefined for any other step. */
function wildcardOf(step: Expression): string | undefined {
  if (step.kind !== 'step') return undefined;
  const { axis, test } = step;
  if (test.kind === 'kind-test') return axis === 'child' && !test.name && !test.hasType ? `${test.of}()` : undefined;
  if (test.name.prefix !== '*' || test.name.local !== '*') return undefined;
  return new Map([
    ['child', '*'],
    ['attribute', '@*'],
  ]).get(axis);
}

const ATTRIBUTES_THEN_CHILDREN = ['@*', 'node()'];
const UNIONS_OF_ALL = ['@* node()', '* @* comment() processing-instruction() text()'];

function isUnionOfAll(tree: Expression): boolean {
  return UNIONS_OF_ALL.includes(alternativesOf(tree).map(wildcardOf).sort().join(' '));
}

/** What an instruction copies, in order, if it does no more than that. */
function copiedBy(
  instruction: TreeElement,
  mode: string,
  defaultMode: string,
  stylesheet: Stylesheet,
): Array<string | undefined> {
  const select = stylesheet.codeOf(instruction, 'select');
  const selected = !select
    ? ['node()']
    : select.trees.flatMap((tree) => {
        if (isUnionOfAll(tree)) return ATTRIBUTES_THEN_CHILDREN;
        return (tree.kind === 'sequence' ? tree.items : [tree]).map(wildcardOf);
      });
  if (select?.isOpaque || instruction.children.some(isElement)) return [undefined];
  if (isXsl(instruction, 'copy-of'))
    return hasOnly(instruction, 'select') && selected.join() === '@*' ? selected : [undefined];
  if (!isXsl(instruction, 'apply-templates') || !hasOnly(instruction, 'select', 'mode')) return [undefined];
  return modesOf(instruction, defaultMode).every((own) => own === mode || own === '#current') ? selected : [undefined];
}

/** Whether a rule of `mode` is the identity template of XSLT 1.0. */
export function isIdentityRule(
  { element, root, defaultMode }: Declaration,
  mode: string,
  stylesheet: Stylesheet,
): boolean {
  if (!hasOnly(element, 'match', 'mode', 'name') || attributeOf(root, 'xml:space') !== undefined) return false;
  const [copy, ...others] = instructionsIn(element);
  if (!copy || others.length > 0 || !isXsl(copy, 'copy') || !hasOnly(copy)) return false;
  const copied = instructionsIn(copy).flatMap((instruction) => copiedBy(instruction, mode, defaultMode, stylesheet));
  return (
    stylesheet.codeOf(element, 'match')?.trees.some(isUnionOfAll) === true &&
    copied.join() === ATTRIBUTES_THEN_CHILDREN.join()
  );
}
