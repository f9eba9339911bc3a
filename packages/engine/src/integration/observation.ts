// What a profile and the log of template rules need while a stylesheet runs. observing/ has the rest.
import type { Rule } from '../rewrite/rule.js';

export const observation: Rule = {
  name: 'observation',
  lazyRuntime: { names: ['Enter'], load: () => import('../observing/runtime.js') },
};
