// These change no result. They tell a build what the stylesheet depends on.
import { attributeOf, withAttribute } from '@resultdoc/xml';
import { hook } from '../../hook-names.js';
import type { ElementRule, FunctionRule } from '../rewrite/context.js';
import { isXsl } from '../xslt-tree.js';
import { FN } from './calls.js';

/** The atomized value of `xpath`, which the hook is shown on the way. */
const shown = (kind: string, xpath: string): string =>
  `data((${xpath})) ! (${hook('Depend')}('${kind}', string(.)), .)`;

const KINDS = new Map([
  [`${FN}environment-variable#1`, 'environment-variable'],
  [`${FN}function-lookup#2`, 'function-lookup'],
]);

export const namedDependencies: FunctionRule = (name, arity) => {
  const kind = KINDS.get(`${name}#${arity}`);
  return kind ? { call: ([first = '', ...rest]) => `${kind}(${[shown(kind, first), ...rest].join(', ')})` } : undefined;
};

export const evaluatedXPath: ElementRule = (element) => {
  const xpath = isXsl(element, 'evaluate') ? attributeOf(element, 'xpath') : undefined;
  return xpath === undefined ? undefined : withAttribute(element, 'xpath', shown('xsl:evaluate', xpath));
};
