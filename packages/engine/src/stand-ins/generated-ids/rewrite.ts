// The engine's IDs depend on what the thread has run before. See stable-ids.ts.
// It also counts a node's siblings anew for each ID, so it is asked only for that of the root. See node-paths.ts.

import { hookOf } from '../../hook-names.js';
import { lambdaRule, onNode } from '../../rewrite/calls.js';
import type { StandIn } from '../../rewrite/stand-in.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

export const stableId = (node: string): string =>
  `string(if (${node} instance of namespace-node()) then ${hook('StableId')}(generate-id(${node}), root(${node}))` +
  ` else root(${node}) ! ${hook('NodeId')}(generate-id(.), ., ${node}))`;

export const generatedIds: StandIn = {
  functions: lambdaRule({ 'generate-id': (first) => onNode({}, stableId(`$node${first}`), 'node()?') }),
};
