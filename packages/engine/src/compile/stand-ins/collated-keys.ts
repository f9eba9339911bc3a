// The engine ignores the collation of a key. So strings are turned into collation keys, when indexed and when sought.
import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { CODEPOINT, standardCollation } from '../../collation-uris.js';
import { hook, ownName } from '../../hook-names.js';
import { stringLiteral } from '../../params.js';
import type { Context, ElementRule, FunctionRule } from '../rewrite/context.js';
import type { Setting } from '../rewrite/setting.js';
import { instruction, isXsl } from '../xslt-tree.js';
import { FN, XS } from './calls.js';

export function collationOfKey(key: TreeElement, setting: Setting): string {
  return standardCollation(attributeOf(key, 'collation')?.trim() ?? setting.collation);
}

function keysOf(values: string, collation: string): string {
  const isString = ['string', 'untypedAtomic', 'anyURI'].map((type) => `. instance of ${XS}${type}`).join(' or ');
  return `data((${values})) ! (if (${isString}) then ${hook('CollationKey')}(string(.), ${collation}) else .)`;
}

export const collatedKey: ElementRule = (element, context) => {
  if (!isXsl(element, 'key')) return undefined;
  const collation = collationOfKey(element, context);
  if (collation === CODEPOINT) return undefined;
  const key = withAttributes(element, { collation });
  const use = attributeOf(element, 'use');
  if (use !== undefined) return withAttributes(key, { use: keysOf(use, stringLiteral(collation)) });
  const name = ownName('values');
  const select = keysOf(`$${name}`, stringLiteral(collation));
  const values = instruction(element, 'variable', { name, as: 'item()*' }, element.children);
  return { ...key, children: [values, instruction(element, 'sequence', { select })] };
};

/** Every way to write a name where these prefixes are declared. */
export function spellingsOf(name: string, { namespaces }: Context): string[] {
  const [, uri, local = ''] = /^Q\{(.*)\}(.*)$/.exec(name) ?? [];
  const prefixes = Object.keys(namespaces).filter((prefix) => prefix !== '' && namespaces[prefix] === uri);
  return [name, ...(uri === '' ? [local] : prefixes.map((prefix) => `${prefix}:${local}`))];
}

export const collatedKeyCalls: FunctionRule = (name, arity, context) => {
  const { collatedKeys } = context.survey;
  if (name !== `${FN}key` || collatedKeys.size === 0 || arity < 2) return undefined;
  const entries = [...collatedKeys].flatMap(([key, collation]) =>
    spellingsOf(key, context).map((spelling) => `${stringLiteral(spelling)}: ${stringLiteral(collation)}`),
  );
  const collation = `(map { ${entries.join(', ')} }(normalize-space($name)), '${CODEPOINT}')[1]`;
  const sought = `function($name, $values) { ${keysOf('$values', collation)} }`;
  return { call: ([key, values, ...top]) => `key(${[key, `${sought}(${key}, ${values})`, ...top].join(', ')})` };
};
