// The engine's IDs depend on what the thread has run before. See run/stable-ids.ts.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { lambdaRule, onNode } from './calls.js';

export const stableId = (node: string): string => `string(${hook('StableId')}(generate-id(${node}), root(${node})))`;

export const generatedIds: FunctionRule = lambdaRule({
  'generate-id': (first) => onNode([], stableId(`$node${first}`)),
});
