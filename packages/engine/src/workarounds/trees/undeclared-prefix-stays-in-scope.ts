// The engine takes a prefix that XML 1.1 has undeclared for one that is bound to the empty string, and resolve-QName() does not know
// the prefix xml. It also sees the namespaces that run/trees/hidden-namespaces.ts hides.

import { XML_NAMESPACE } from '@resultdoc/xml';
import { failure } from '../../rewrite/calls.js';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import { isInScope } from '../../run/trees/hidden-namespaces.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { FN, XS } from '../../stylesheet/names.js';

const runtime = { IsInScope: isInScope } satisfies RuntimeFunctions;
const IS_IN_SCOPE = runtimeName<typeof runtime>('IsInScope');

const uriOf = (prefix: string): string =>
  `namespace-uri-for-prefix(${prefix}, $element)[boolean(${IS_IN_SCOPE}($element, string(${prefix}), string(.)))]`;

const FUNCTIONS: OwnFunction[] = [
  {
    name: 'in-scope-prefixes',
    params: { element: 'element()' },
    as: `${XS}string*`,
    body: `for $prefix in in-scope-prefixes($element) return $prefix[$prefix eq 'xml' or exists(${uriOf('$prefix')})]`,
  },
  {
    name: 'namespace-uri-for-prefix',
    params: { prefix: `${XS}string?`, element: 'element()' },
    as: `${XS}anyURI?`,
    body: uriOf('$prefix'),
  },
  {
    name: 'resolve-QName',
    params: { name: `${XS}string?`, element: 'element()' },
    as: `${XS}QName?`,
    body: `for $text in $name return let $prefix := substring-before(normalize-space($text), ':') return
      if ($prefix eq 'xml') then QName('${XML_NAMESPACE}', normalize-space($text))
      else for $resolved in resolve-QName($text, $element) return if (exists(${uriOf('$prefix')})) then $resolved
        else if ($prefix eq '') then QName('', local-name-from-QName($resolved))
        else ${failure('FONS0004', 'The prefix of a name is not in scope')}`,
  },
];

export const undeclaredPrefixStaysInScope: Rule = {
  name: 'undeclared-prefix-stays-in-scope',
  runtime,
  functions(name, arity, context) {
    const own = FUNCTIONS.find((each) => FN + each.name === name && Object.keys(each.params).length === arity);
    return own && { call: (args) => ownCall(own, args, context) };
  },
  expressions: (node, { expression }) =>
    node.kind === 'step' && node.axis === 'namespace'
      ? `${expression.asWritten(node)}[boolean(${IS_IN_SCOPE}(.., name(), string()))]`
      : undefined,
};
