// These change no result. They tell a build what the stylesheet depends on.

import { attributeOf, withAttribute } from '@resultdoc/xml';
import { hookOf } from '../../hook-names.js';
import type { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import type { ElementRule, FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

/** The atomized value of `xpath`, which the hook is shown on the way. */
const shown = (kind: string, xpath: Argument | string): string =>
  `data((${xpath})) ! (${hook('Depend')}('${kind}', string(.)), .)`;

const lookedUpFunctions: FunctionRule = (name, arity) =>
  name === `${FN}function-lookup` && arity === 2
    ? { call: ([first = '', ...rest]) => call(name, [shown('function-lookup', first), ...rest]) }
    : undefined;

const evaluatedXPath: ElementRule = (element) => {
  const xpath = isXsl(element, 'evaluate') ? attributeOf(element, 'xpath') : undefined;
  return xpath === undefined ? undefined : withAttribute(element, 'xpath', shown('xsl:evaluate', xpath));
};

export const dependencies: StandIn = { functions: lookedUpFunctions, elements: [evaluatedXPath] };
