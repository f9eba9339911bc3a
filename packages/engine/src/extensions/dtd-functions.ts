// The functions that depend on a DTD. The engine's trees keep nothing of one, and it takes any attribute named id for an ID.

import { resolveReference } from '@resultdoc/xml';
import { type Lambdas, onNode, replaceWithLambdas } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { dtdOf } from '../run/trees/documents.js';
import { elementsById } from '../run/trees/ids.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import type { EngineNode } from '../saxon-types.js';
import { XS } from '../stylesheet/names.js';

const runtime = {
  Id: (root: EngineNode, ids: string) => ids.split(/\s+/).flatMap((id) => elementsById(root).get(id) ?? []),
  AttributeType: (root: EngineNode, element: string, name: string) =>
    dtdOf(root)?.attributes.get(element)?.types.get(name) ?? '',
  UnparsedEntity(root: EngineNode, name: string, part: string) {
    const entity = dtdOf(root)?.unparsedEntities.get(name);
    return (
      (entity && (part === 'uri' ? resolveReference(entity.systemId, entity.origin.base)?.href : entity.publicId)) ?? ''
    );
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

const rootOf = (first: string): string => `root($node${first})`;

function id(first: string): Lambdas {
  const root = rootOf(first);
  // The engine refuses a tree that is no document.
  const declared = `${js('Id')}(${root}, string-join(data($ids), ' '))/.`;
  return onNode(
    { $ids: 'xs:string*' },
    `if (${root} instance of document-node()) then ${declared} else id($ids, $node${first})`,
  );
}

const entity = (first: string, part: string): string =>
  `${js('UnparsedEntity')}(${rootOf(first)}, string($name${first}), '${part}')`;

const functions: FunctionRewrite = replaceWithLambdas({
  id,
  'element-with-id': id,
  idref: (first) => {
    const type = `${js('AttributeType')}(root(.), name(..), name(.))`;
    return onNode(
      { $ids: 'xs:string*' },
      `${rootOf(first)}//@*[tokenize(.) = data($ids)][starts-with(${type}, 'IDREF')]`,
    );
  },
  'unparsed-entity-uri': (first) => onNode({ $name: 'xs:string' }, `${XS}anyURI(${entity(first, 'uri')})`),
  'unparsed-entity-public-id': (first) => onNode({ $name: 'xs:string' }, `string(${entity(first, 'public')})`),
});

export const dtdFunctions: Rule = { name: 'dtd-functions', runtime, functions };
