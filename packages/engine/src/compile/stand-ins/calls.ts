// Pieces of XPath that stand-ins are written with. They use no prefix, as a stylesheet may not declare it.
import type { Context, FunctionRule, FunctionStandIn } from '../rewrite/context.js';

export const FN = 'Q{http://www.w3.org/2005/xpath-functions}';
export const XS = 'Q{http://www.w3.org/2001/XMLSchema}';
export const STATIC_BASE = 'string(static-base-uri())';

export function callOf(standIn: FunctionStandIn, args: string[]): string {
  return 'call' in standIn ? standIn.call(args) : `(${standIn.lambda})(${args.join(', ')})`;
}

export function lambdaOf(standIn: FunctionStandIn, arity: number): string {
  if ('lambda' in standIn) return standIn.lambda;
  // A function item has no focus of its own, so one that may need it is called at once.
  if (arity === 0) return `let $value := ${standIn.call([])} return function() { $value }`;
  const params = Array.from({ length: arity }, (_, index) => `$argument${index}`);
  return `function(${params.join(', ')}) { ${standIn.call(params)} }`;
}

/** The value of an expression that is one string literal, with no quotation mark doubled in it. */
export const literalValue = (xpath: string): string | undefined =>
  /^\s*('[^']*'|"[^"]*")\s*$/.exec(xpath)?.[1]?.slice(1, -1);

/** The predicate that XPath 1.0 compatibility applies to an argument that should be one item. */
export const firstOnly = ({ compatible }: Context): string => (compatible ? '[1]' : '');

/** Lambdas by arity. */
export type Lambdas = Record<number, string>;

/** A rule for standard functions, from the lambdas for each local name. */
export function lambdaRule(table: Record<string, (first: string) => Lambdas>): FunctionRule {
  const byName = new Map(Object.entries(table).map(([local, lambdas]) => [FN + local, lambdas]));
  return (name, arity, context) => {
    const lambda = byName.get(name)?.(firstOnly(context))[arity];
    return lambda === undefined ? undefined : { lambda };
  };
}

/** A function whose last argument, `$node`, is by default the context node. */
export function onNode(params: string[], body: string): Lambdas {
  return {
    [params.length]: `let $focus := . return function(${params}) { let $node := $focus return ${body} }`,
    [params.length + 1]: `function(${[...params, '$node']}) { ${body} }`,
  };
}
