// func:function is unlike xsl:function in two ways: it keeps the caller's focus, and its arguments are optional.
// So its body becomes a named template, and a function for each arity calls that with the focus that it is given.
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { ownName } from '../../../hook-names.js';
import type { ElementRule, FunctionRule } from '../../rewrite/context.js';
import { declaredName, holdsAny, instruction, isXsl, renamed } from '../../xslt-tree.js';

export const FUNC = 'http://exslt.org/functions';

const isFunc = (node: TreeNode, local: string): node is TreeElement =>
  isElement(node) && node.uri === FUNC && node.local === local;

export const isUserFunction = (node: TreeNode): node is TreeElement => isFunc(node, 'function');

export const paramsOf = (declaration: TreeElement): TreeElement[] =>
  declaration.children.filter((child) => isXsl(child, 'param'));

/** Restoring the position takes time in proportion to the size of the focus, so it is done only where it may show. */
const mayAskPosition = (declarations: TreeElement[]): boolean =>
  declarations.some((declaration) =>
    holdsAny(declaration, ({ attributes }) => attributes.some(({ value }) => /\b(?:position|last)\s*\(/.test(value))),
  );

export const FOCUS_ARGUMENTS = ['.', 'position()', 'last()'];

export const userFunctionCalls: FunctionRule = (name, _, { survey }) => {
  const declarations = survey.userFunctions.get(name);
  if (!declarations) return undefined;
  const focus = mayAskPosition(declarations) ? FOCUS_ARGUMENTS : ['.', '1', '1'];
  return { call: (args) => `${name}(${[...focus, ...args].join(', ')})` };
};

/** In an array, an empty node-set differs from no result at all. */
export const userFunctionResult: ElementRule = (element) => {
  if (!isFunc(element, 'result')) return undefined;
  const name = ownName('result');
  const value = instruction(element, 'variable', { name, select: attributeOf(element, 'select') }, element.children);
  return [value, instruction(element, 'sequence', { select: `[$${name}]` })];
};

function functionOf(model: TreeElement, name: string, params: TreeElement[]): TreeElement {
  const make = (local: string, attributes: Record<string, string>, ...children: TreeNode[]): TreeElement =>
    instruction(model, local, attributes, children);
  const passed = params.map((param, index) =>
    instruction(param, 'with-param', { name: attributeOf(param, 'name'), select: `$argument${index}` }),
  );
  const call = make(
    'if',
    { test: 'position() eq $position' },
    make('call-template', { name: templateName(name) }, ...passed),
  );
  const names = ['focus', 'position', 'size', ...params.map((_, index) => `argument${index}`)];
  return make(
    'function',
    // xsl:evaluate, which dyn:evaluate uses, sees only public functions.
    { name, visibility: 'public' },
    ...names.map((param) => make('param', { name: param })),
    make('variable', { name: 'results', as: 'item()*' }, make('for-each', { select: '(1 to $size) ! $focus' }, call)),
    make('sequence', { select: "($results[. instance of array(*)], [''])[1](1)" }),
  );
}

const templateName = (name: string): string => name.replace('Q{', 'Q{urn:resultdoc:function:');

export const userFunction: ElementRule = (element, { survey }) => {
  if (!isUserFunction(element)) return undefined;
  const name = declaredName(element) ?? '';
  if (!survey.userFunctions.has(name)) return [];
  const params = paramsOf(element);
  const attributes = element.attributes.filter(({ uri }) => uri !== '');
  const template = withAttributes(renamed({ ...element, attributes }, 'template'), { name: templateName(name) });
  return [
    template,
    ...[...Array(params.length + 1).keys()].map((arity) => functionOf(element, name, params.slice(0, arity))),
  ];
};
