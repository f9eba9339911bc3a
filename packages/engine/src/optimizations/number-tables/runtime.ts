import { currentHost } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import type { EngineNode } from '../../saxon-types.js';
import { Counts } from './counts.js';

type Nodes = EngineNode | EngineNode[] | null;

function countsIn(root: EngineNode): Counts {
  const host = currentHost();
  host.counts ??= new WeakMap();
  if (!host.counts.has(root)) host.counts.set(root, new Counts(root));
  return host.counts.get(root) as Counts;
}

/** No number is written where nothing is counted. */
const written = (answer: number | string): string => (answer === 0 ? '' : String(answer));

export const runtime = {
  CountKey: (root: EngineNode, ...values: unknown[]) => countsIn(root).keyOf(values),
  /** Gives the number, or the word `engine` or `table`. */
  Count: (root: EngineNode, node: EngineNode, key: string) => written(countsIn(root).of(node, key)),
  CountByTable(root: EngineNode, node: EngineNode, key: string, counted: Nodes, starts: Nodes) {
    const counts = countsIn(root);
    counts.addTable(key, [counted ?? []].flat(), [starts ?? []].flat());
    return written(counts.of(node, key));
  },
} satisfies RuntimeFunctions;
