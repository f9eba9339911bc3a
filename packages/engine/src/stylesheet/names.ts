import { XML_NAMESPACE } from '@resultdoc/xml';
import type { Name } from '@resultdoc/xpath';

/** The model knows each name as `Q{namespace}local`. These are the first parts of such names. */
export const FN = 'Q{http://www.w3.org/2005/xpath-functions}';
export const MAP = 'Q{http://www.w3.org/2005/xpath-functions/map}';
export const ARRAY = 'Q{http://www.w3.org/2005/xpath-functions/array}';
export const MATH = 'Q{http://www.w3.org/2005/xpath-functions/math}';
export const XS = 'Q{http://www.w3.org/2001/XMLSchema}';
export const ERR = 'Q{http://www.w3.org/2005/xqt-errors}';

type Namespaces = Readonly<Record<string, string>>;

/** Undefined if its prefix is not declared. `unprefixed` is the first part of a name that has none. */
export function expanded({ prefix, uri, local }: Name, namespaces: Namespaces, unprefixed = 'Q{}'): string | undefined {
  if (uri !== undefined) return `Q{${uri}}${local}`;
  if (prefix === undefined) return unprefixed + local;
  if (prefix === 'xml') return `Q{${XML_NAMESPACE}}${local}`;
  return Object.hasOwn(namespaces, prefix) ? `Q{${namespaces[prefix]}}${local}` : undefined;
}

export const localOf = (name: string): string => name.slice(name.lastIndexOf('}') + 1);

export const namespaceOf = (name: string): string => name.slice(2, name.lastIndexOf('}'));

/** Standard functions, from their local names with white space between them. */
export const standard = (locals: string): ReadonlySet<string> =>
  new Set(
    locals
      .trim()
      .split(/\s+/)
      .map((local) => FN + local),
  );

/** The functions through which an expression may learn its position or its size. */
export const MAY_GIVE_POSITION = standard('position last function-lookup');

/** Every way to write a name where these prefixes are declared. */
export function spellingsOf(name: string, namespaces: Namespaces): string[] {
  const [uri, local] = [namespaceOf(name), localOf(name)];
  const prefixes = Object.keys(namespaces).filter((prefix) => prefix !== '' && namespaces[prefix] === uri);
  return [name, ...(uri === '' ? [local] : prefixes.map((prefix) => `${prefix}:${local}`))];
}

/** The functions that read the one file which their first argument names. */
export const READING_ONE_FILE = standard(
  'doc document doc-available unparsed-text unparsed-text-lines unparsed-text-available json-doc',
);

/** The functions that read files, one or several, which their first argument names. */
export const READING_FILES = new Set([...READING_ONE_FILE, ...standard('collection uri-collection transform')]);

/** The functions through which anything outside the stylesheet and its input may be read, but for the clock. */
export const READING_OUTSIDE = new Set([
  ...READING_FILES,
  ...standard('environment-variable available-environment-variables function-lookup'),
]);
