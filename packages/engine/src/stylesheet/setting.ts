import { baseOf, type TreeElement } from '@resultdoc/xml';
import { CODEPOINT, firstKnownCollation } from './collation-uris.js';
import { isXsl, isYes, scopeOf, standardAttribute } from './xslt-tree.js';

export interface Local {
  name: string;
  element: TreeElement;
}

/** What an element of a stylesheet inherits. */
export interface Setting {
  base: URL;
  namespaces: Readonly<Record<string, string>>;
  /** The namespace of the element names in XPath that have no prefix. Undefined if they match in any namespace. */
  defaultNamespace: string | undefined;
  /** Whether XPath 1.0 compatibility is on. */
  compatible: boolean;
  expandsText: boolean;
  /** The default collation. */
  collation: string;
  /** The namespaces whose elements are instructions, and not literal results. */
  extensions: readonly string[];
  /** The local variables and parameters in scope, the innermost last. */
  locals: readonly Local[];
  /** Each func:function, which takes its caller's focus, with what it may use of that. */
  userFunctions: ReadonlyMap<string, 'item' | 'position'>;
}

export function outermostSetting(base: URL): Setting {
  return {
    base,
    namespaces: {},
    defaultNamespace: '',
    compatible: false,
    expandsText: false,
    collation: CODEPOINT,
    extensions: [],
    locals: [],
    userFunctions: new Map(),
  };
}

export function deriveSetting(element: TreeElement, outer: Setting): Setting {
  const version = isXsl(element, 'output') ? undefined : standardAttribute(element, 'version');
  const expandText = standardAttribute(element, 'expand-text');
  const collations = standardAttribute(element, 'default-collation');
  const prefixes = standardAttribute(element, 'extension-element-prefixes')?.trim().split(/\s+/);
  const extensions = prefixes?.map((prefix) => element.scope.get(prefix === '#default' ? '' : prefix) ?? '');
  return {
    ...outer,
    namespaces: scopeOf(element),
    defaultNamespace: standardAttribute(element, 'xpath-default-namespace') ?? outer.defaultNamespace,
    base: baseOf(element, outer.base),
    compatible: version === undefined ? outer.compatible : Number(version) < 2,
    expandsText: expandText === undefined ? outer.expandsText : isYes(expandText),
    collation: (collations && firstKnownCollation(collations)) || outer.collation,
    extensions: extensions ? [...outer.extensions, ...extensions] : outer.extensions,
  };
}
