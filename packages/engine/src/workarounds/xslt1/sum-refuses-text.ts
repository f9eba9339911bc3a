// In XPath 1.0, sum() takes the number of each node, which is NaN for one that is blank. The engine fails on that node.

import type { Rule } from '../../rewrite/rule.js';
import { isXslt1 } from '../../stylesheet/model.js';
import { FN } from '../../stylesheet/names.js';

export const sumRefusesText: Rule = {
  name: 'sum-refuses-text',
  functions: (name, arity, { compatible, stylesheet }) =>
    name === `${FN}sum` && arity === 1 && compatible && isXslt1(stylesheet)
      ? { call: ([items]) => `sum((${items}) ! (if (. instance of node()) then number(.) else .))` }
      : undefined,
};
