// What an observed stylesheet calls.

import { displayName } from '@resultdoc/disk';
import type { ObservedSite } from '../compiled.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import type { EngineNode } from '../saxon-types.js';
import { describeNode } from './nodes.js';

function log(node: EngineNode | null, rule: (sites: ObservedSite[]) => string): null {
  const { shared, say } = currentHost();
  const { logTemplates, compiled } = shared.job;
  if (!logTemplates || !node) return null;
  say({ kind: 'template', text: `${describeNode(node)} gets ${rule(compiled.metadata?.observedSites ?? [])}` });
  return null;
}

export const runtime = {
  Enter(site: number) {
    currentHost().stopwatch?.enter(site);
    return null;
  },
  Leave(site: number) {
    currentHost().stopwatch?.leave(site);
    return null;
  },
  Matched: (site: number, node: EngineNode | null) =>
    log(node, (sites) => {
      const { name, module, line } = sites[site] as ObservedSite;
      return `${name} (${displayName(new URL(module))}:${line})`;
    }),
  BuiltIn: (node: EngineNode) => log(node, () => 'the built-in rule'),
} satisfies RuntimeFunctions;
