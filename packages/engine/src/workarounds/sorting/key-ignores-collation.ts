// The engine ignores the collation of a key. So strings are turned into collation keys, when indexed and when sought.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import type { runtime } from '../../extensions/collations/runtime.js';
import { stringLiteral } from '../../params.js';
import { call } from '../../rewrite/calls.js';
import { withContentThrough } from '../../rewrite/content.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';
import { CODEPOINT, standardCollation } from '../../stylesheet/collation-uris.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { FN, spellingsOf, XS } from '../../stylesheet/names.js';
import type { Setting } from '../../stylesheet/setting.js';
import { declaredName, isXsl } from '../../stylesheet/xslt-tree.js';

function collationOfKey(key: TreeElement, setting: Setting): string {
  return standardCollation(attributeOf(key, 'collation')?.trim() ?? setting.collation);
}

function keysOf(values: string, collation: string): string {
  const isString = ['string', 'untypedAtomic', 'anyURI'].map((type) => `. instance of ${XS}${type}`).join(' or ');
  return `data((${values})) ! (if (${isString}) then ${runtimeName<typeof runtime>('CollationKey')}(string(.), ${collation}) else .)`;
}

const collatedKey: ElementRewrite = (element, context) => {
  if (!isXsl(element, 'key')) return undefined;
  const collation = collationOfKey(element, context);
  if (collation === CODEPOINT) return undefined;
  const key = withAttributes(element, { collation });
  const use = attributeOf(element, 'use');
  const asKeys = (values: string): string => keysOf(values, stringLiteral(collation));
  return use === undefined ? withContentThrough(key, asKeys) : withAttributes(key, { use: asKeys(use) });
};

/** The collation of each key that does not compare by code point. */
export function findCollatedKeys(stylesheet: Stylesheet): Map<string, string> {
  const keys = stylesheet.declarations.filter((element) => isXsl(element, 'key'));
  const collations = keys.map(
    (key) => [declaredName(key) ?? '', collationOfKey(key, stylesheet.entryOf(key).setting)] as const,
  );
  return new Map(collations.filter(([, collation]) => collation !== CODEPOINT));
}

const keyCalls: FunctionRewrite = (name, arity, { stylesheet, namespaces }) => {
  const keys = stylesheet.once(findCollatedKeys);
  if (name !== `${FN}key` || keys.size === 0 || arity < 2) return undefined;
  const entries = [...keys].flatMap(([key, collation]) =>
    spellingsOf(key, namespaces).map((spelling) => `${stringLiteral(spelling)}: ${stringLiteral(collation)}`),
  );
  const collation = `(map { ${entries.join(', ')} }(normalize-space($name)), '${CODEPOINT}')[1]`;
  const sought = `function($name, $values) { ${keysOf('$values', collation)} }`;
  return { call: ([key, values, ...top]) => call('key', [`${key}`, `${sought}(${key}, ${values})`, ...top]) };
};

export const keyIgnoresCollation: Rule = {
  name: 'key-ignores-collation',
  functions: keyCalls,
  elements: [collatedKey],
};
