// The run-time functions that no rule calls any more. Files that `compile` made in an earlier release still call them.

import type { Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import { cutTime } from '../workarounds/dates/time-rounds-up/runtime.js';
import { respelled } from '../workarounds/regex/classes-follow-javascript/respelling.js';
import { named } from './named-elements.js';

export const earlierReleases: Rule = {
  name: 'earlier-releases',
  runtime: {
    Named: named,
    Regex: respelled,
    /** False would make the file call the engine's own id(). */
    HasDtd: () => true,
    Milliseconds: (text: string) => cutTime(text, 'digits'),
    Warn(text: string) {
      currentHost().say({ kind: 'warning', text });
      return null;
    },
  },
  lazyRuntime: { names: ['Place'], load: () => import('./engine-time-zones.js') },
};
