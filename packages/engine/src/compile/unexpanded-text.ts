// In XSLT 3.0, <p>{@id}</p> writes the braces as they are unless expand-text is on, and nothing says so.
import { displayName } from '@resultdoc/disk';
import { isElement, type TreeElement } from '@resultdoc/xml';
import type { Module } from '../stylesheet/modules.js';
import { holdsAny, standardAttribute, XSL } from '../stylesheet/xslt-tree.js';

/** A whole text that is one short path in braces. Anything longer may be CSS, a script or a template of another kind. */
const PATH_IN_BRACES = /^\{[\w.@$/:-]+\}$/;

function firstUnexpanded(element: TreeElement): { line: number; text: string } | undefined {
  for (const child of element.children) {
    const text = 'text' in child && element.uri !== XSL ? child.text.trim() : '';
    if (PATH_IN_BRACES.test(text)) return { line: element.line, text };
    const inner = isElement(child) ? firstUnexpanded(child) : undefined;
    if (inner) return inner;
  }
  return undefined;
}

export function unexpandedTextWarning({ uri, root }: Module): string | undefined {
  const hasChosen = holdsAny(root, ({ attributes }) => attributes.some(({ local }) => local.endsWith('expand-text')));
  const found = hasChosen || Number(standardAttribute(root, 'version')) < 3 ? undefined : firstUnexpanded(root);
  if (!found) return undefined;
  const fact = `${found.text} at ${displayName(uri)}:${found.line} is written as it stands`;
  return `${fact}. To have it evaluated, add expand-text="yes" to xsl:stylesheet. "no" ends this warning`;
}
