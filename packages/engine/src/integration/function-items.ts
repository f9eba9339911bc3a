// A function that a rule replaces keeps its name as an item, and function-lookup() finds it in the place of the engine's.

import { stringLiteral } from '../params.js';
import { Argument } from '../rewrite/argument.js';
import { callAfter, STATIC_BASE } from '../rewrite/calls.js';
import type { OwnFunction } from '../rewrite/own-functions.js';
import { ownCall } from '../rewrite/own-functions.js';
import type { Context, FunctionRewrite, Replacement, Rule } from '../rewrite/rule.js';
import { nameFunction, nameOfFunction } from '../run/function-names.js';
import type { Box } from '../run/items.js';
import { boxed, unboxed } from '../run/items.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { ownName, PACKAGE_SUFFIX, runtimeName } from '../runtime-names.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { FN, localOf, namespaceOf, READING_FILES, standard, XS } from '../stylesheet/names.js';
import { surroundingsOf } from './evaluated-xpath/rule.js';

const js = runtimeName<typeof runtime>;

const runtime = {
  NameFunction(box: Box, name: string) {
    for (const item of unboxed(box)) nameFunction(item, name);
    return box;
  },
  FunctionName: (box: Box) => unboxed(box).flatMap((item) => nameOfFunction(item) ?? []),
} satisfies RuntimeFunctions;

const PREFIXES = `map { '${namespaceOf(FN)}': 'fn', '${namespaceOf(XS)}': 'xs', ${['map', 'array', 'math'].map((part) => `'${namespaceOf(FN)}/${part}': '${part}'`)} }`;

const FUNCTION_NAME: OwnFunction = {
  name: 'function-name',
  params: { function: 'function(*)' },
  as: `${XS}QName?`,
  // The prefix is Saxon's.
  body: `(function-name($function), ${js('FunctionName')}(${boxed('$function')}) !
    QName(substring-before(substring(., 3), '}'), substring-after(., '}')))[1] ! (
      let $prefix := ${PREFIXES}(string(namespace-uri-from-QName(.)))
      return QName(namespace-uri-from-QName(.),
        if ($prefix) then $prefix || ':' || local-name-from-QName(.) else replace(string(.), '${PACKAGE_SUFFIX.source}', '')))`,
};

const ASKING = standard('function-name');
const asksForNames = ({ allCode }: Stylesheet): boolean => allCode.some((code) => code.callsAny(ASKING));

const [NAME, ARITY, FOUND] = ['name', 'arity', 'found'].map((local) => `$${ownName(local)}`) as [
  string,
  string,
  string,
];

/** The functions that read need their place in the stylesheet, so they are written out. Any other is made when it is asked for. */
function lookingUp(others: FunctionRewrite, context: Context): Replacement {
  const name = `${FN}function-lookup`;
  const branches = [...READING_FILES].flatMap((reader) =>
    [1, 2].flatMap((count) => {
      const own = others(reader, count, context);
      const test = `${NAME} eq QName('${namespaceOf(FN)}', '${localOf(reader)}') and ${ARITY} = ${count}`;
      return own && 'lambda' in own ? `if (${test}) then ${own.lambda} else` : [];
    }),
  );
  // The engine checks the arguments, and says whether there is such a function.
  const found = callAfter(
    others(name, 2, context),
    name,
    [NAME, ARITY].map((text) => new Argument(text)),
  );
  const expanded = `'Q{' || namespace-uri-from-QName(${NAME}) || '}' || local-name-from-QName(${NAME})`;
  const corrected = `${runtimeName('CorrectedFunction')}(${expanded}, ${ARITY}, ${boxed(FOUND)}, ${stringLiteral(surroundingsOf(context))}, ${STATIC_BASE})(0)`;
  return {
    call: ([first, second]) =>
      `let ${NAME} := ${first}, ${ARITY} := ${second} return for ${FOUND} in ${found} return ${branches.join(' ')} ${corrected}`,
  };
}

export const functionItems: Rule = {
  name: 'function-items',
  // It offers the functions as the other rules have left them.
  after: ['java-defaults', 'constructor-item-mistakes-empty'],
  runtime,
  functions: (name, arity, context) =>
    ASKING.has(name) && arity === 1 ? { call: (args) => ownCall(FUNCTION_NAME, args, context) } : undefined,
  aroundFunctions: (others) => (name, arity, context) =>
    name === `${FN}function-lookup` && arity === 2 ? lookingUp(others, context) : others(name, arity, context),
  aroundExpressions(text, node, { code, context, expression }) {
    const isReplaced = node.kind === 'function-reference' && text !== expression.asWritten(node);
    if (!isReplaced || !context.stylesheet.once(asksForNames)) return undefined;
    return `(${js('NameFunction')}(${boxed(text)}, ${stringLiteral(code.functionName(node.name) ?? '')})(0))`;
  },
};
