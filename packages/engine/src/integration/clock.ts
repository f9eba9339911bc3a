// SOURCE_DATE_EPOCH fixes the clock, and a build learns which inputs have read it.

import { ResultDocError } from '@resultdoc/core';
import { attempt, Editor, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import type { FunctionRewrite, NodeRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { expanded, FN, namespaceOf, XS } from '../stylesheet/names.js';

/** The convention of reproducible builds: seconds since 1970. */
const VARIABLE = 'SOURCE_DATE_EPOCH';

/** The time that the environment has fixed, as an xs:dateTime in UTC. */
export function fixedTime(): string | null {
  const seconds = process.env[VARIABLE];
  if (!seconds) return null;
  if (!/^\d{1,11}$/.test(seconds))
    throw new ResultDocError('RDOP0001', `${VARIABLE} must be a whole number of seconds since 1970, not "${seconds}"`);
  return new Date(Number(seconds) * 1000).toISOString();
}

const runtime = {
  Clock(asksTimeOfDay: boolean) {
    const { shared, refuse } = currentHost();
    const { tracker } = shared.reader;
    tracker.note(['environment', VARIABLE]);
    if (!process.env[VARIABLE]) {
      tracker.note(['today']);
      if (asksTimeOfDay) tracker.note(['time']);
    }
    try {
      return fixedTime();
    } catch (error) {
      return refuse(error as ResultDocError);
    }
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

/** The type of each function. */
const CLOCKS = new Map(['dateTime', 'date', 'time'].map((type) => [`${FN}current-${type}`, type]));

/** XPath for the present moment. */
export const now = (asksTimeOfDay: boolean): string =>
  `exactly-one((${js('Clock')}(${asksTimeOfDay}()) ! ${XS}dateTime(string(.)), current-dateTime())[1])`;

/**
 * XPath for the call of a function, if that is a clock and the environment has fixed it. For where no run-time function
 * can run.
 */
function fixedCall(name: string | undefined): string | undefined {
  const type = CLOCKS.get(name ?? '');
  const time = type && fixedTime();
  return time ? `${XS}${type}(${XS}dateTime('${time}'))` : undefined;
}

/** Puts the fixed time, if there is one, into the XPath of a parameter. */
export function withFixedClock(xpath: string): string {
  const tree = attempt(() => parseExpression(xpath));
  if (tree instanceof XPathSyntaxError) return xpath;
  const editor = new Editor(xpath, (node) =>
    node.kind === 'call' && node.args.length === 0
      ? fixedCall(expanded(node.name, { fn: namespaceOf(FN) }, FN))
      : undefined,
  );
  return editor.textOf(tree);
}

const functions: FunctionRewrite = (name, arity) => {
  const type = CLOCKS.get(name);
  if (!type || arity !== 0) return undefined;
  return { call: () => (type === 'dateTime' ? now(true) : `${XS}${type}(${now(type === 'time')})`) };
};

const staticExpressions: NodeRewrite = (node, { code }) =>
  node.kind === 'call' && node.args.length === 0 ? fixedCall(code.functionName(node.name)) : undefined;

export const clock: Rule = { name: 'clock', runtime, functions, staticExpressions };
