// The functions that depend on a DTD, which the engine's trees have no place for.

import { hookOf } from '../../hook-names.js';
import { type Lambdas, lambdaRule, onNode } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

const rootOf = (first: string): string => `root($node${first})`;

function id(first: string): Lambdas {
  const root = rootOf(first);
  const declared = `${hook('Id')}(${root}, string-join(data($ids), ' '))/.`;
  return onNode(
    { $ids: 'xs:string*' },
    `if (${hook('HasDtd')}(${root})) then ${declared} else id($ids, $node${first})`,
  );
}

const entity = (first: string, part: string): string =>
  `${hook('UnparsedEntity')}(${rootOf(first)}, string($name${first}), '${part}')`;

const functions: FunctionRule = lambdaRule({
  id,
  'element-with-id': id,
  idref: (first) => {
    const type = `${hook('AttributeType')}(root(.), name(..), name(.))`;
    return onNode(
      { $ids: 'xs:string*' },
      `${rootOf(first)}//@*[tokenize(.) = data($ids)][starts-with(${type}, 'IDREF')]`,
    );
  },
  'unparsed-entity-uri': (first) => onNode({ $name: 'xs:string' }, `${XS}anyURI(${entity(first, 'uri')})`),
  'unparsed-entity-public-id': (first) => onNode({ $name: 'xs:string' }, `string(${entity(first, 'public')})`),
});

export const dtdFunctions: StandIn = { functions };
