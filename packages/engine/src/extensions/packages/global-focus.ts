// The global variables of a used package have no context item. Libraries rely on that: they try a path, and catch the error.
import { hexDigest } from '@resultdoc/disk';
import { type TreeElement, withAttributes } from '@resultdoc/xml';
import { ownName } from '../../runtime-names.js';
import { usesFocus } from '../../stylesheet/focus.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { standard } from '../../stylesheet/names.js';
import { holdsAny, instructionsAt, isXsl, renamed, without } from '../../stylesheet/xslt-tree.js';

const CURRENT = standard('current');

const usesAttributeSets = ({ attributes }: TreeElement): boolean =>
  attributes.some(({ local }) => local === 'use-attribute-sets');

export function mayUseFocus(variable: TreeElement, stylesheet: Stylesheet): boolean {
  return (
    holdsAny(
      variable,
      (element) => isXsl(element, 'apply-templates', 'call-template', 'copy', 'number') || usesAttributeSets(element),
    ) ||
    stylesheet
      .codeIn(variable)
      .some((code) => code.callsAny(CURRENT) || code.trees.some((tree) => usesFocus(tree, code)))
  );
}

/** A function takes the focus away. The value is made in a template that it calls, where the compiler cannot know that. */
export function withoutFocus(variable: TreeElement, linkedName: string): TreeElement[] {
  const xsl = instructionsAt(variable);
  const name = ownName(`value-${hexDigest(linkedName).slice(0, 12)}`);
  const local = withAttributes(renamed(without(variable, 'required', 'tunnel'), 'variable'), { name });
  return [
    withAttributes({ ...variable, children: [] }, { select: `${name}()` }),
    xsl('function', { name }, xsl('call-template', { name })),
    xsl('template', { name }, local, xsl('sequence', { select: `$${name}` })),
  ];
}
