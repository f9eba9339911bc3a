// Where the engine looks a number up, it goes by about seven digits. So 1234567.1 and 1234567.2 are one to distinct-values(),
// to grouping and to a key. Each number that is not a short integer is looked up as a QName, which has its digits in the
// local part. Its type is in the prefix, which counts for nothing when QNames are compared.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { expandName } from '../../params.js';
import { Argument } from '../../rewrite/argument.js';
import { callAfter, callOf } from '../../rewrite/calls.js';
import { withContentThrough } from '../../rewrite/content.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Context, ElementRewrite, FunctionRewrite, Rule } from '../../rewrite/rule.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { FN, XS } from '../../stylesheet/names.js';
import { mayBe, type Type, typesOf } from '../../stylesheet/types.js';
import { declaredName, hasContent, isXsl } from '../../stylesheet/xslt-tree.js';

const NAMESPACE = "'urn:resultdoc:number'";
const params = { values: `${XS}anyAtomicType*` };
const is = (type: string): string => `. instance of ${XS}${type}`;

const AS_NAMES: OwnFunction = {
  name: 'numbers-as-names',
  cannotFail: true,
  params,
  as: params.values,
  body: `$values ! (
    if (not(${is('decimal')} or ${is('double')} and . castable as ${XS}decimal)) then .
    else let $digits := string(${XS}decimal(.)) return
      if (string-length($digits) lt 16 and not(contains($digits, '.'))) then .
      else QName(${NAMESPACE}, (if (${is('double')}) then 'double' else if (${is('integer')}) then 'integer' else 'decimal') || ':n' || $digits))`,
};

const AS_NUMBERS: OwnFunction = {
  name: 'names-as-numbers',
  cannotFail: true,
  params,
  as: params.values,
  body: `$values ! (
    if (not(${is('QName')}) or namespace-uri-from-QName(.) ne ${NAMESPACE}) then .
    else let $digits := substring(local-name-from-QName(.), 2), $type := prefix-from-QName(.) return
      if ($type eq 'double') then number($digits) else if ($type eq 'integer') then ${XS}integer($digits) else ${XS}decimal($digits))`,
};

const mayBeLong = (type: Type): boolean => mayBe(type, 'number') && type.numbers !== 'count';

const ATTRIBUTES = new Map([
  ['for-each-group', 'group-by'],
  ['key', 'use'],
]);

/** Whether it is an xsl:key or an xsl:for-each-group that may look up such a number. A key of XSLT 1.0 has only strings. */
function looksUpNumbers(element: TreeElement, stylesheet: Stylesheet): boolean {
  if (!isXsl(element, ...ATTRIBUTES.keys())) return false;
  if (element.local === 'key' && stylesheet.entryOf(element).setting.compatible) return false;
  const code = stylesheet.codeOf(element, ATTRIBUTES.get(element.local) as string);
  if (!code) return element.local === 'key' && hasContent(element);
  // The context item of a key is a node.
  const isNode = element.local === 'key' && code.trees[0]?.kind === 'context-item';
  return !isNode && code.trees.some((tree) => mayBeLong(stylesheet.once(typesOf).of(tree, code)));
}

const lookingUp = (stylesheet: Stylesheet): TreeElement[] =>
  stylesheet.entries.map(({ element }) => element).filter((element) => looksUpNumbers(element, stylesheet));

const lookedUpValues: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  if (element.local !== original.local || !looksUpNumbers(original, stylesheet)) return undefined;
  const attribute = ATTRIBUTES.get(element.local) as string;
  const xpath = attributeOf(element, attribute);
  const asNames = (values: string): string => ownCall(AS_NAMES, [`(${values})`], context);
  return xpath === undefined
    ? withContentThrough(element, asNames)
    : withAttributes(element, { [attribute]: asNames(xpath) });
};

function isKeyOfNumbers(name: Argument | undefined, { stylesheet, namespaces }: Context): boolean {
  const keys = stylesheet.once(lookingUp).filter((element) => element.local === 'key');
  const wanted = name?.literal && expandName(name.literal, namespaces);
  return keys.some((key) => !wanted || declaredName(key) === wanted);
}

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    const named = (args: Argument[], index: number): Argument[] =>
      args.with(index, new Argument(ownCall(AS_NAMES, [`${args[index]}`], context)));
    const around = (change: (args: Argument[]) => string | undefined) => ({
      params: inner?.params ?? [],
      call: (args: Argument[]) => change(args) ?? (inner && callOf(inner, args)),
    });
    const isLongAt = (args: Argument[], index: number): boolean => mayBeLong((args[index] as Argument).type);

    if (name === `${FN}distinct-values` && arity > 0)
      return around((args) =>
        isLongAt(args, 0) ? ownCall(AS_NUMBERS, [callAfter(inner, name, named(args, 0))], context) : undefined,
      );
    if (name === `${FN}key` && arity > 1)
      return around((args) =>
        isLongAt(args, 1) && isKeyOfNumbers(args[0], context) ? callAfter(inner, name, named(args, 1)) : undefined,
      );
    const hasGroups = (): boolean => context.stylesheet.once(lookingUp).some(({ local }) => local !== 'key');
    if (name === `${FN}current-grouping-key` && arity === 0 && hasGroups())
      return { call: () => ownCall(AS_NUMBERS, ['current-grouping-key()'], context), lambda: 'current-grouping-key#0' };
    return inner;
  };
}

export const closeNumbersLookEqual: Rule = {
  name: 'close-numbers-look-equal',
  // Those rules need the values as they were written.
  after: ['key-ignores-collation', 'float-is-not-promoted'],

  aroundFunctions,
  elements: [lookedUpValues],
};
