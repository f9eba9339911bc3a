import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { expandName } from '../params.js';
import type { Entry } from './model.js';
import { scopeOf, standardAttribute } from './xslt-tree.js';

export const UNNAMED = '#unnamed';

/** `Q{namespace}local`, or one of the words that begin with "#". */
function modeName(written: string, element: TreeElement): string {
  return written.startsWith('#') ? written : (expandName(written, scopeOf(element)) ?? written);
}

/** The default mode at an element, where that of its parent is `outer`. */
export function defaultModeAt(element: TreeElement, outer: string): string {
  const own = standardAttribute(element, 'default-mode')?.trim();
  return own === undefined ? outer : modeName(own, element);
}

export const defaultModeOf = (entry: Entry | undefined): string =>
  entry ? defaultModeAt(entry.element, defaultModeOf(entry.parent)) : UNNAMED;

/** What the `mode` attribute of a template or of xsl:apply-templates names. That may be #all or #current. */
export function modesOf(element: TreeElement, outerDefault: string): string[] {
  const words = (attributeOf(element, 'mode') ?? '#default').trim().split(/\s+/);
  return words.map((word) => (word === '#default' ? defaultModeAt(element, outerDefault) : modeName(word, element)));
}

export const declaredMode = (declaration: TreeElement): string =>
  modeName(attributeOf(declaration, 'name')?.trim() ?? UNNAMED, declaration);

/** A top-level element of a module. */
export interface Declaration {
  element: TreeElement;
  root: TreeElement;
  /** The module's. */
  defaultMode: string;
}

export function isRuleOf({ element, defaultMode }: Declaration, mode: string): boolean {
  if (attributeOf(element, 'match') === undefined) return false;
  return modesOf(element, defaultMode).some((own) => own === mode || own === '#all');
}
