// Pieces of XPath that rules are written with. They use no prefix, as a stylesheet may not declare it.

import { stringLiteral } from '../params.js';
import { runtimeName } from '../runtime-names.js';
import { ERR, FN, namespaceOf, READING_FILES } from '../stylesheet/names.js';
import type { Argument } from './argument.js';
import type { Context, FunctionRewrite, Replacement } from './rule.js';
import { authorArgument, traceAuthor } from './written-names.js';

/** XPath for the static base URI, even after the stylesheet has moved. It is empty where there is none. */
export const STATIC_BASE = `string(${runtimeName('StaticBase')}(string(static-base-uri())))`;

export const call = (name: string, args: ReadonlyArray<Argument | string>): string => `${name}(${args.join(', ')})`;

/**
 * An inline function that keeps the `values` of some variables, however much later it is called. The engine's own would
 * not.
 */
export const closure = (values: Record<string, string>, inline: string): string =>
  call(`function(${Object.keys(values).join(', ')}) as item()* { ${inline} }`, Object.values(values));

/** Raises one of the W3C's errors. */
export const failure = (code: string, reason: string): string =>
  `error(QName('${namespaceOf(ERR)}', '${code}'), ${stringLiteral(reason)})`;

/** Undefined if the call stays as it is. */
export function callOf(replacement: Replacement, args: Argument[]): string | undefined {
  return 'call' in replacement
    ? replacement.call(args)
    : call(`(${replacement.lambdaFor?.(args) ?? replacement.lambda})`, args);
}

/** For `aroundFunctions`: the call as the other rules would leave it. */
export const callAfter = (others: Replacement | undefined, name: string, args: Argument[]): string =>
  (others && callOf(others, args)) ?? call(name, args);

/** For `aroundFunctions`: what the other rules make of a call whose arguments `change` has changed, if it has. */
export const withArguments = (
  others: Replacement | undefined,
  name: string,
  change: (args: Argument[]) => Argument[] | undefined,
): Replacement => ({
  params: others?.params ?? [],
  call(args) {
    const changed = change(args);
    return changed ? callAfter(others, name, changed) : others && callOf(others, args);
  },
});

/** The predicate that XPath 1.0 compatibility applies to an argument that should be one item. */
export const firstOnly = ({ compatible }: Context): string => (compatible ? '[1]' : '');

/** Lambdas by arity, and the types of the parameters that are to be checked. */
export type Lambdas = Record<number, string> & Pick<Replacement, 'params'>;

/** For `lambdaFor`: gives the last argument of a run-time function that reads the file which these arguments name. */
export const authorIn = (names: Argument[], { stylesheet, isAtRunTime }: Context): string =>
  authorArgument(
    isAtRunTime
      ? undefined
      : traceAuthor(
          names.map(({ source }) => source),
          stylesheet,
        ),
  );

/**
 * Replaces standard functions by lambdas, which are given for each local name. A function that reads a file is told the
 * `author` of its name.
 */
export function replaceWithLambdas(
  table: Record<string, (first: string, author: string, context: Context) => Lambdas>,
): FunctionRewrite {
  const byName = new Map(Object.entries(table).map(([local, lambdas]) => [FN + local, lambdas]));
  return (name, arity, context) => {
    const lambdasFor = (author: string): Lambdas | undefined => byName.get(name)?.(firstOnly(context), author, context);
    const lambdas = lambdasFor('');
    const lambda = lambdas?.[arity];
    // The second argument of document() gives the base URI.
    const namesIn = (args: Argument[]): Argument[] => (name === `${FN}document` ? args : args.slice(0, 1));
    const lambdaFor = (args: Argument[]): string | undefined =>
      READING_FILES.has(name) ? lambdasFor(authorIn(namesIn(args), context))?.[arity] : undefined;
    return lambda === undefined ? undefined : { lambda, lambdaFor, params: lambdas?.params ?? [] };
  };
}

/** A function whose last argument, `$node`, is by default the context node. `others` has the type of each other one. */
export function onNode(others: Record<string, string>, body: string, nodeType = 'node()'): Lambdas {
  const names = Object.keys(others);
  return {
    [names.length]: closure({ $node: '.' }, `function(${names}) { ${body} }`),
    [names.length + 1]: `function(${[...names, '$node']}) { ${body} }`,
    params: [...Object.values(others), nodeType],
  };
}
