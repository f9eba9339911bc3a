import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { attempt, parseSequenceType, type SequenceType, XPathSyntaxError } from '@resultdoc/xpath';
import { expanded } from './names.js';
import type { Setting } from './setting.js';
import { XSL } from './xslt-tree.js';

/** What the `as` attribute of an element of XSLT says. Undefined if it has none, or one that does not parse. */
export function declaredType(element: TreeElement): SequenceType | undefined {
  const as = element.uri === XSL ? attributeOf(element, 'as') : undefined;
  const type = as === undefined ? undefined : attempt(() => parseSequenceType(as));
  return type instanceof XPathSyntaxError ? undefined : type;
}

/** The name of an atomic type, as `Q{namespace}local`. Undefined for any other type. */
export const atomicTypeName = (
  type: SequenceType | undefined,
  namespaces: Setting['namespaces'],
): string | undefined => (type?.item?.kind === 'atomic-type' ? expanded(type.item.name, namespaces) : undefined);
