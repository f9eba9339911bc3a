// The run-time functions that no rule calls any more. Files that `compile` made in an earlier release still call them.
import type { Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';

export const earlierReleases: Rule = {
  name: 'earlier-releases',
  runtime: {
    Warn(text: string) {
      currentHost().say({ kind: 'warning', text });
      return null;
    },
  },
  lazyRuntime: { names: ['Place'], load: () => import('./engine-time-zones.js') },
};
