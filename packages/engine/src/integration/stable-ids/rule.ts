// The engine's IDs depend on what the thread has run before. See stable-ids.ts.
// It also counts a node's siblings anew for each ID, so it is asked only for that of the root. See node-paths.ts.

import { onNode, replaceWithLambdas } from '../../rewrite/calls.js';
import type { Rule } from '../../rewrite/rule.js';
import { currentHost as host, noteEffect } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';
import { pathBelowRoot } from './node-paths.js';
import { isOfTemporaryTree } from './stable-ids.js';

function idOf(engineId: string, root: EngineDocument): string {
  const id = host().ids.of(engineId, root);
  if (isOfTemporaryTree(id)) noteEffect();
  return id;
}

const runtime = {
  StableId: (id: string, root: EngineDocument) => (id ? idOf(id, root) : ''),
  NodeId: (rootId: string, root: EngineDocument, node: EngineNode) =>
    idOf(node === root ? rootId : rootId + pathBelowRoot(node), root),
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

export const stableId = (node: string): string =>
  `string(if (${node} instance of namespace-node()) then ${js('StableId')}(generate-id(${node}), root(${node}))` +
  ` else root(${node}) ! ${js('NodeId')}(generate-id(.), ., ${node}))`;

export const stableIds: Rule = {
  name: 'stable-ids',
  runtime,
  functions: replaceWithLambdas({ 'generate-id': (first) => onNode({}, stableId(`$node${first}`), 'node()?') }),
};
