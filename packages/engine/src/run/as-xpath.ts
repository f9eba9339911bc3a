// Atomic values as the XPath that gives them.
import { evaluate } from '../saxon.js';
import type { Item } from '../saxon-types.js';

/** The adaptive method writes an atomic value as the XPath that gives it, but loses some types, and namespaces. */
const AS_XPATH = `$value ! (
  if (. instance of xs:QName) then 'QName(' || serialize(string(namespace-uri-from-QName(.)), $adaptive) || ', "' || . || '")'
  else if (. instance of xs:untypedAtomic or . instance of xs:anyURI) then 'Q{http://www.w3.org/2001/XMLSchema}' || (if (. instance of xs:anyURI) then 'anyURI' else 'untypedAtomic') || '(' || serialize(string(.), $adaptive) || ')'
  else if (. instance of xs:double) then 'Q{http://www.w3.org/2001/XMLSchema}double("' || . || '")'
  else replace(serialize(., $adaptive), '^xs:', 'Q{http://www.w3.org/2001/XMLSchema}'))`;

export const isAtomic = (value: Item[]): boolean =>
  String(evaluate('$value instance of xs:anyAtomicType*', { value })[0]) === 'true';

export const asXPath = (value: Item[]): string =>
  `(${evaluate(`let $adaptive := map { 'method': 'adaptive' } return ${AS_XPATH}`, { value }).join(', ')})`;
