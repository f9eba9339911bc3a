// These change no result. They tell a build what the stylesheet depends on.

import { attributeOf, withAttribute } from '@resultdoc/xml';
import type { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { currentHost as host } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { FN } from '../../stylesheet/names.js';
import { isXsl } from '../../stylesheet/xslt-tree.js';
import { noteCall, noteXPath } from './untracked-reads.js';

const runtime = {
  Depend(kind: string, text: string) {
    const { job, reader } = host().shared;
    if (!job.tracksDependencies) return null;
    if (kind === 'environment-variable') reader.tracker.note(['environment', text]);
    else if (kind === 'function-lookup') noteCall(reader.tracker, text.slice(text.indexOf(':') + 1), kind);
    else noteXPath(reader.tracker, text, kind);
    return null;
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

/** The atomized value of `xpath`, which the run-time function is shown on the way. */
const shown = (kind: string, xpath: Argument | string): string =>
  `data((${xpath})) ! (${js('Depend')}('${kind}', string(.)), .)`;

const lookedUpFunctions: FunctionRewrite = (name, arity) =>
  name === `${FN}function-lookup` && arity === 2
    ? { call: ([first = '', ...rest]) => call(name, [shown('function-lookup', first), ...rest]) }
    : undefined;

const evaluatedXPath: ElementRewrite = (element) => {
  const xpath = isXsl(element, 'evaluate') ? attributeOf(element, 'xpath') : undefined;
  return xpath === undefined ? undefined : withAttribute(element, 'xpath', shown('xsl:evaluate', xpath));
};

export const dependencies: Rule = {
  name: 'dependencies',
  // A build is shown the XPath as it will run.
  after: ['evaluated-xpath'],

  runtime,
  functions: lookedUpFunctions,
  elements: [evaluatedXPath],
};
