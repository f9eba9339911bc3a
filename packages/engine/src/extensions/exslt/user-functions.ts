// func:function is unlike xsl:function in two ways: it keeps the caller's focus, and its arguments are optional.
// So its body becomes a named template, and a function for each arity calls that with the focus that it is given.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { call } from '../../rewrite/calls.js';
import type { ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { ownName } from '../../runtime-names.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import {
  declaredName,
  FUNC,
  instruction,
  instructionsAt,
  isUserFunction,
  isXsl,
  renamed,
} from '../../stylesheet/xslt-tree.js';

/** Each function with all its declarations. A stylesheet for both XSLT 1.0 and 2.0 may define one in both ways. */
export function userFunctionsOf(stylesheet: Stylesheet): Map<string, readonly TreeElement[]> {
  const names = stylesheet.declarations.filter(isUserFunction).flatMap((element) => declaredName(element) ?? []);
  const all = names.map((name) => [name, stylesheet.declared('function', name)] as const);
  return new Map(all.filter(([, declarations]) => declarations.every(isUserFunction)));
}

export const paramsOf = (declaration: TreeElement): TreeElement[] =>
  declaration.children.filter((child) => isXsl(child, 'param'));

/** The compiler refuses a call of `Q{namespace}if`, as it does for any other word that XPath reserves. */
export const callableName = (name: string): string => `${name}.exslt`;

const userFunctionCalls: FunctionRewrite = (name, _, { stylesheet, userFunctions }) => {
  if (!stylesheet.once(userFunctionsOf).has(name)) return undefined;
  // Restoring the position takes time in proportion to the size of the focus, so it is done only where it may show.
  const focus = userFunctions.get(name) === 'position' ? ['.', 'position()', 'last()'] : ['.', '1', '1'];
  return { call: (args) => call(callableName(name), [...focus, ...args]) };
};

/** In an array, an empty node-set differs from no result at all. */
const userFunctionResult: ElementRewrite = (element) => {
  if (element.uri !== FUNC || element.local !== 'result') return undefined;
  const name = ownName('result');
  const value = instruction(element, 'variable', { name, select: attributeOf(element, 'select') }, element.children);
  return [value, instruction(element, 'sequence', { select: `[$${name}]` })];
};

function declareFunction(model: TreeElement, name: string, params: TreeElement[]): TreeElement {
  const make = instructionsAt(model);
  const passed = params.map((param, index) =>
    instruction(param, 'with-param', { name: attributeOf(param, 'name'), select: `$argument${index}` }),
  );
  const atPosition = make(
    'if',
    { test: 'position() eq $position' },
    make('call-template', { name: templateName(name) }, ...passed),
  );
  const names = ['focus', 'position', 'size', ...params.map((_, index) => `argument${index}`)];
  return make(
    'function',
    // xsl:evaluate, which dyn:evaluate uses, sees only public functions.
    { name: callableName(name), visibility: 'public' },
    ...names.map((param) => make('param', { name: param })),
    make(
      'variable',
      { name: 'results', as: 'item()*' },
      make('for-each', { select: '(1 to $size) ! $focus' }, atPosition),
    ),
    make('sequence', { select: "($results[. instance of array(*)], [''])[1](1)" }),
  );
}

const templateName = (name: string): string => name.replace('Q{', 'Q{urn:resultdoc:function:');

const userFunction: ElementRewrite = (element, { stylesheet }) => {
  if (!isUserFunction(element)) return undefined;
  const name = declaredName(element) ?? '';
  if (!stylesheet.once(userFunctionsOf).has(name)) return [];
  const params = paramsOf(element);
  const attributes = element.attributes.filter(({ uri }) => uri !== '');
  const template = withAttributes(renamed({ ...element, attributes }, 'template'), { name: templateName(name) });
  return [
    template,
    ...[...Array(params.length + 1).keys()].map((arity) => declareFunction(element, name, params.slice(0, arity))),
  ];
};

export const exsltUserFunctions: Rule = {
  name: 'exslt-user-functions',
  functions: userFunctionCalls,
  elements: [userFunctionResult, userFunction],
};
