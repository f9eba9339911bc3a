import type { Scope, XmlName } from '@resultdoc/xml';
import { NC_NAME, XML_NAMESPACE } from '@resultdoc/xml';

/** Namespaces by prefix, for paths and name templates. A prefix not listed means what the input says. */
export type Prefixes = Readonly<Record<string, string>>;

export type NameTest = (name: XmlName, scope: Scope) => boolean;

/** The source of a regular expression for `b`, `*`, `p:b`, `p:*`, `*:b` and `Q{namespace}b`. */
export const NAME_TEST = String.raw`(?:Q\{[^{}]*\}|(?:${NC_NAME}|\*):)?(?:${NC_NAME}|\*)`;

/** `text` matches NAME_TEST. A name with no prefix matches in any namespace. */
export function nameTest(text: string, prefixes: Prefixes): NameTest {
  const [, braced, prefix, wanted] = /^(?:Q\{(.*)\}|(.*):)?(.*)$/s.exec(text) ?? [];
  const hasLocal = (name: XmlName): boolean => wanted === '*' || name.local === wanted;
  if (braced !== undefined) return (name) => hasLocal(name) && name.uri === braced;
  if (prefix === undefined || prefix === '*') return hasLocal;
  const given = new Map(Object.entries({ ...prefixes, xml: XML_NAMESPACE })).get(prefix);
  return (name, scope) => hasLocal(name) && name.uri === (given ?? scope.get(prefix));
}
