import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';
import { Counts, type Level } from './counts.js';

type Nodes = EngineNode | EngineNode[] | null;

function countsIn(root: EngineNode): Counts {
  const host = currentHost();
  host.counts ??= new WeakMap();
  if (!host.counts.has(root)) host.counts.set(root, new Counts(root));
  return host.counts.get(root) as Counts;
}

const written = (answer: number[] | string): string => (typeof answer === 'string' ? answer : answer.join(' '));

export const runtime = {
  CountKey: (root: EngineNode, ...values: unknown[]) => countsIn(root).keyOf(values),
  /** Gives the numbers, or the word `engine` or `table`. */
  Count: (root: EngineNode, node: EngineNode, key: string, level: Level = 'any', isQuick = false) =>
    written(countsIn(root).of(node, key, level, isQuick)),
  CountByTable(root: EngineNode, node: EngineNode, key: string, counted: Nodes, starts: Nodes, level: Level = 'any') {
    const counts = countsIn(root);
    counts.addTable(key, level, [counted ?? []].flat(), [starts ?? []].flat());
    return written(counts.of(node, key, level));
  },
} satisfies RuntimeFunctions;
