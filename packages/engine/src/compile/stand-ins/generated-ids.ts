// The engine's IDs depend on what the thread has run before. See run/stable-ids.ts.
// It also counts a node's siblings anew for each ID, so it is asked only for that of the root. See run/node-paths.ts.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { lambdaRule, onNode } from './calls.js';

export const stableId = (node: string): string =>
  `string(if (${node} instance of namespace-node()) then ${hook('StableId')}(generate-id(${node}), root(${node}))` +
  ` else root(${node}) ! ${hook('NodeId')}(generate-id(.), ., ${node}))`;

export const generatedIds: FunctionRule = lambdaRule({
  'generate-id': (first) => onNode([], stableId(`$node${first}`)),
});
