// An option in a map is converted to its type, as an argument is. The engine ignores or refuses one that is a node, or untyped.

import type { Expression } from '@resultdoc/xpath';
import { stringLiteral } from '../../params.js';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Editing, Rule } from '../../rewrite/rule.js';
import { MAP, standard, XS } from '../../stylesheet/names.js';
import { calledAround } from '../../stylesheet/positions.js';
import { isOnly } from '../../stylesheet/types.js';

const TAKING_OPTIONS = new Set([...standard('parse-json json-doc json-to-xml xml-to-json serialize'), `${MAP}merge`]);

const BOOLEANS = `liberal escape validate indent allow-duplicate-names byte-order-mark escape-uri-attributes
  include-content-type omit-xml-declaration standalone undeclare-prefixes`.split(/\s+/);

const CONVERTED: OwnFunction = {
  name: 'options',
  params: { options: 'item()*' },
  body: `if (not($options instance of map(*))) then $options else ${MAP}merge(${MAP}keys($options) ! (let $key := . return map {
    $key: $options($key) ! (if (not(. instance of node() or . instance of ${XS}untypedAtomic)) then .
      else if (string($key) = (${BOOLEANS.map(stringLiteral).join(', ')})) then ${XS}boolean(.)
      else if (string($key) eq 'html-version') then ${XS}decimal(.) else string(.)) }))`,
};

const isWrittenOut = (node: Expression, { typeOf }: Editing): boolean =>
  node.kind === 'map' &&
  node.members.every((each) => ['literal', 'inline-function'].includes(each.kind) || isOnly(typeOf(each), 'boolean'));

export const untypedOptionIsIgnored: Rule = {
  name: 'untyped-option-is-ignored',
  aroundExpressions(text, node, editing) {
    const position = editing.positionOf(node);
    const isOptions =
      position.parent?.kind === 'call' && position.parent.args[1] === node && node.kind !== 'placeholder';
    if (!isOptions || !TAKING_OPTIONS.has(calledAround(position) ?? '') || isWrittenOut(node, editing))
      return undefined;
    return ownCall(CONVERTED, [text], editing.context);
  },
};
