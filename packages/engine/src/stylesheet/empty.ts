import { NO_SCOPE, type TreeElement } from '@resultdoc/xml';
import type { Code } from './code.js';
import { Stylesheet } from './model.js';
import { XSL } from './xslt-tree.js';

const root: TreeElement = {
  name: 'stylesheet',
  local: 'stylesheet',
  uri: XSL,
  scope: NO_SCOPE,
  attributes: [],
  line: 1,
  children: [],
};

/** For XPath that stands in no stylesheet. It declares nothing, so nothing is assumed of a variable or a function. */
export const emptyStylesheet = (...loneCode: Code[]): Stylesheet =>
  new Stylesheet([{ uri: new URL('file:///'), root, links: new Map() }], loneCode);
