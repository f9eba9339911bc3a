// Where the standard leaves a choice, these make the one that Saxon for Java makes.
import { withAttributes } from '@resultdoc/xml';
import { CODEPOINT } from '../../collation-uris.js';
import { hook } from '../../hook-names.js';
import type { ElementRule, FunctionRule } from '../rewrite/context.js';
import { isXsl } from '../xslt-tree.js';
import { callOf, FN, firstOnly, XS } from './calls.js';
import { choosesOrder } from './collations.js';

export const javaSortOrder: ElementRule = (element, { survey }) => {
  if (!survey.javaDefaults || !isXsl(element, 'sort', 'merge-key') || choosesOrder(element)) return undefined;
  return withAttributes(element, { collation: CODEPOINT });
};

const OF_DOCUMENTS = ['document-uri', 'base-uri'].map((local) => FN + local);
const OF_OTHERS = ['static-base-uri', 'current-output-uri', 'uri-collection', 'unparsed-entity-uri'].map(
  (local) => FN + local,
);

const shortened = (uri: string): string => `${XS}anyURI(replace(${uri}, '^file:///', 'file:/'))`;

/** Java gives an absolute URI back as it was written, and the base as well if the reference is empty. */
function resolving([href, base = `static-base-uri() ! ${shortened('.')}`]: string[], first: string): string {
  const resolved = `if (matches(., '^[a-zA-Z][a-zA-Z0-9+.-]*:')) then ${XS}anyURI(.) else if (. = '') then ${XS}anyURI($base${first}) else ${shortened(`resolve-uri(., $base${first})`)}`;
  return `function($href as ${XS}string${first ? '*' : '?'}, $base) { $href${first} ! (${resolved}) }(${href}, ${base})`;
}

/** Java writes file:/x where the engine writes file:///x. */
export function withJavaUris(rule: FunctionRule): FunctionRule {
  return (name, arity, context) => {
    const inner = rule(name, arity, context);
    if (!context.survey.javaDefaults) return inner;
    const call = (args: string[]): string => (inner ? callOf(inner, args) : `${name}(${args.join(', ')})`);
    if (name === `${FN}resolve-uri` && (arity === 1 || arity === 2))
      return { call: (args) => resolving(args, firstOnly(context)) };
    if (OF_DOCUMENTS.includes(name))
      return { call: (args) => `${call(args)} ! ${XS}anyURI(${hook('JavaUri')}(string(.)))` };
    return OF_OTHERS.includes(name) ? { call: (args) => `${call(args)} ! ${shortened('.')}` } : inner;
  };
}
