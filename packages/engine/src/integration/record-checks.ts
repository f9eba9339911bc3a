// The run-time functions that records/instrument.ts adds calls of, for a stylesheet that may look beyond its record.
import type { Rule } from '../rewrite/rule.js';

export const recordChecks: Rule = {
  name: 'record-checks',
  lazyRuntime: {
    names: ['CheckComplete', 'RecordPosition', 'RecordNumbers', 'IsUnasked', 'CheckedXPath'],
    load: () => import('../records/runtime.js'),
  },
};
