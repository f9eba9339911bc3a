// SOURCE_DATE_EPOCH fixes the clock, and a build learns which inputs have read it.
import { attempt, Editor, parseExpression, XPathSyntaxError } from '@resultdoc/xpath';
import { hookOf } from '../../hook-names.js';
import type { FunctionRule, NodeRule, StandIn } from '../../rewrite/stand-in.js';
import { expanded, FN, namespaceOf, XS } from '../../stylesheet/names.js';
import { fixedTime, type hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

/** The type of each function. */
const CLOCKS = new Map(['dateTime', 'date', 'time'].map((type) => [`${FN}current-${type}`, type]));

/** XPath for the present moment. */
export const now = (asksTimeOfDay: boolean): string =>
  `exactly-one((${hook('Clock')}(${asksTimeOfDay}()) ! ${XS}dateTime(string(.)), current-dateTime())[1])`;

/** XPath for the call of a function, if that is a clock and the environment has fixed it. For where no hook can run. */
function fixedCall(name: string | undefined): string | undefined {
  const type = CLOCKS.get(name ?? '');
  const time = type && fixedTime();
  return time ? `${XS}${type}(${XS}dateTime('${time}'))` : undefined;
}

/** For the XPath of a parameter. */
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

const functions: FunctionRule = (name, arity) => {
  const type = CLOCKS.get(name);
  if (!type || arity !== 0) return undefined;
  return { call: () => (type === 'dateTime' ? now(true) : `${XS}${type}(${now(type === 'time')})`) };
};

const inStaticExpressions: NodeRule = (node, { code }) =>
  code.purpose.isStatic && node.kind === 'call' && node.args.length === 0
    ? fixedCall(code.functionName(node.name))
    : undefined;

export const clock: StandIn = { functions };

export const staticClock: StandIn = { servesWhileCompiling: true, expressions: inStaticExpressions };
