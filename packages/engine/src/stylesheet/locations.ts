// What a stylesheet can tell about where it, and the files that it reads, are.
import type { Code } from './code.js';
import type { Stylesheet } from './model.js';
import { FN, namespaceOf, standard, XS } from './names.js';
import { isXsl } from './xslt-tree.js';

const GIVING_URIS = standard(`base-uri static-base-uri document-uri resolve-uri current-output-uri uri-collection
  unparsed-entity-uri collection transform function-lookup`);
const LOOKUP = standard('function-lookup');
/** Any other extension, such as the file module or a function in JavaScript, may know of paths. */
const PLAIN_NAMESPACES = [
  ...['', '/math', '/map', '/array'].map((part) => namespaceOf(FN) + part),
  namespaceOf(XS),
  ...['common', 'math', 'sets', 'strings', 'dates-and-times'].map((part) => `http://exslt.org/${part}`),
];

/** Each base URI that an element has by itself, in the order of the modules and of their text. */
export function collectBases({ entries }: Stylesheet): string[] {
  const own = entries.filter(
    ({ element, parent }) =>
      !parent || element.entityBase || element.attributes.some(({ name }) => name === 'xml:base'),
  );
  return own.map(({ setting }) => setting.base.href);
}

/** Whether each use of a base URI passes through a rule. */
export function canMove({ allCode }: Stylesheet): boolean {
  return !allCode.some((code) => code.isOpaque || code.callsAny(code.purpose.isStatic ? GIVING_URIS : LOOKUP));
}

/** Whether its results might change when the whole project moves to another folder. An error's text may name a file. */
export function seesLocations(stylesheet: Stylesheet): boolean {
  const isExtension = (name: string): boolean =>
    !PLAIN_NAMESPACES.includes(namespaceOf(name)) && stylesheet.declared('function', name).length === 0;
  const sees = (code: Code): boolean =>
    code.isOpaque || code.callsAny(GIVING_URIS) || [...code.functions].some(isExtension);
  return stylesheet.allCode.some(sees) || stylesheet.entries.some(({ element }) => isXsl(element, 'catch', 'evaluate'));
}
