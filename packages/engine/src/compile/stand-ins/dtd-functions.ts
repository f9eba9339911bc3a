// The functions that depend on a DTD, which the engine's trees have no place for.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { type Lambdas, lambdaRule, onNode, XS } from './calls.js';

const rootOf = (first: string): string => `root($node${first})`;

function id(first: string): Lambdas {
  const root = rootOf(first);
  const declared = `${hook('Id')}(${root}, string-join(data($ids), ' '))/.`;
  return onNode(['$ids'], `if (${hook('HasDtd')}(${root})) then ${declared} else id($ids, $node${first})`);
}

const entity = (first: string, part: string): string =>
  `${hook('UnparsedEntity')}(${rootOf(first)}, string($name${first}), '${part}')`;

export const dtdFunctions: FunctionRule = lambdaRule({
  id,
  'element-with-id': id,
  idref: (first) => {
    const type = `${hook('AttributeType')}(root(.), name(..), name(.))`;
    return onNode(['$ids'], `${rootOf(first)}//@*[tokenize(.) = data($ids)][starts-with(${type}, 'IDREF')]`);
  },
  'unparsed-entity-uri': (first) => onNode(['$name'], `${XS}anyURI(${entity(first, 'uri')})`),
  'unparsed-entity-public-id': (first) => onNode(['$name'], `string(${entity(first, 'public')})`),
});
