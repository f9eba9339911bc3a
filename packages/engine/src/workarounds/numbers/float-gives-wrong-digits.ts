// The engine writes an xs:float with wrong digits. In a stylesheet that has floats, each becomes the double with its true digits
// wherever it is about to become text.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { childrenOf, type Expression, holds } from '@resultdoc/xpath';
import { Argument } from '../../rewrite/argument.js';
import { callAfter } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import {
  type Context,
  type ElementRewrite,
  type FunctionRewrite,
  type NodeRewrite,
  type Rule,
  warn,
} from '../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import type { Code } from '../../stylesheet/code.js';
import { atomicTypeName, declaredType } from '../../stylesheet/declared-types.js';
import type { Entry, Stylesheet } from '../../stylesheet/model.js';
import { standard, XS } from '../../stylesheet/names.js';
import { mayBe, type Type, typesOf } from '../../stylesheet/types.js';
import { hasAttribute, isXsl, XSL } from '../../stylesheet/xslt-tree.js';

/** The fewest digits that give the same float. */
export function digitsOfFloat(value: number): string {
  const texts = Array.from({ length: 9 }, (_, index) => value.toPrecision(index + 1));
  return texts.find((text) => Math.fround(Number(text)) === Math.fround(value)) ?? String(value);
}

const runtime = { FloatDigits: digitsOfFloat } satisfies RuntimeFunctions;

const FLOAT = `${XS}float`;
const MAKING_TEXT = new Set([...standard('string concat string-join'), `${XS}string`, `${XS}untypedAtomic`]);

const AS_DOUBLES: OwnFunction = {
  name: 'floats-as-doubles',
  cannotFail: true,
  params: { items: 'item()*' },
  body: `$items ! (if (. instance of ${FLOAT} and . castable as ${XS}decimal and boolean(.)) then ${XS}double(${runtimeName<typeof runtime>('FloatDigits')}(.)) else .)`,
};

function isFloatMaker(node: Expression, code: Code): boolean {
  if (node.kind === 'call') return node.args.length === 1 && code.functionName(node.name) === FLOAT;
  return (
    node.kind === 'type-test' &&
    node.operator === 'cast' &&
    atomicTypeName(node.type, code.setting.namespaces) === FLOAT
  );
}

const makesFloats = (code: Code): boolean => code.trees.some((tree) => holds(tree, (node) => isFloatMaker(node, code)));

const hasFloats = ({ entries, allCode }: Stylesheet): boolean =>
  allCode.some(makesFloats) ||
  entries.some(({ element, setting }) => atomicTypeName(declaredType(element), setting.namespaces) === FLOAT);

const mayBeFloat = (type: Type, { stylesheet }: Context): boolean =>
  mayBe(type, 'number') && !type.numbers && stylesheet.once(hasFloats);

const ready = (xpath: Argument | string, context: Context): string => ownCall(AS_DOUBLES, [`(${xpath})`], context);

function aroundFunctions(others: FunctionRewrite): FunctionRewrite {
  return (name, arity, context) => {
    const inner = others(name, arity, context);
    if (!MAKING_TEXT.has(name) || !context.stylesheet.once(hasFloats)) return inner;
    const readied = (each: Argument): Argument =>
      mayBeFloat(each.type, context) ? new Argument(ready(each, context)) : each;
    return { call: (args) => callAfter(inner, name, args.map(readied)), lambda: `${name}#${arity}` };
  };
}

/** The compiler would store the float of a literal with those wrong digits. It cannot see into an array. */
const ofLiterals: NodeRewrite = (node, { code, expression }) => {
  const [operand] = node.kind === 'call' || node.kind === 'type-test' ? childrenOf(node) : [];
  if (operand?.kind !== 'literal' || !isFloatMaker(node, code)) return undefined;
  return `${FLOAT}([${expression.textOf(operand)}](1))`;
};

const joining: NodeRewrite = (node, { context, expression, typeOf }) => {
  if (node.kind !== 'binary' || node.operator !== '||') return undefined;
  const operands = [node.left, node.right];
  if (!operands.some((each) => mayBeFloat(typeOf(each), context))) return undefined;
  return `(${operands.map((each) => ready(expression.textOf(each), context)).join(' || ')})`;
};

const PASSING_ON = ['if', 'choose', 'when', 'otherwise', 'for-each', 'for-each-group', 'sequence', 'try', 'catch'];
const OF_TEXT = ['value-of', 'attribute', 'comment', 'processing-instruction', 'message'];

/** The nearest element around an instruction that does more than pass its items on. */
const receiverOf = ({ parent }: Entry): TreeElement | undefined =>
  parent && isXsl(parent.element, ...PASSING_ON) ? receiverOf(parent) : parent?.element;

const buildsNodes = (element: TreeElement): boolean =>
  element.uri !== XSL ||
  isXsl(element, ...OF_TEXT, 'element', 'copy', 'document') ||
  (isXsl(element, 'variable', 'param', 'with-param') && !hasAttribute(element, 'as'));

const selected: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  const code =
    isXsl(element, ...OF_TEXT, 'sequence', 'copy-of') && element.local === original.local
      ? stylesheet.codeOf(original, 'select')
      : undefined;
  if (!code?.trees.some((tree) => mayBeFloat(stylesheet.once(typesOf).of(tree, code), context))) return undefined;
  const receiver = isXsl(element, ...OF_TEXT) ? element : receiverOf(stylesheet.entryOf(original));
  if (receiver && buildsNodes(receiver))
    return withAttributes(element, { select: ready(attributeOf(element, 'select') as string, context) });
  if (receiver && isXsl(receiver, 'template') && makesFloats(code))
    warn(
      'SaxonJS writes an xs:float that a template returns with wrong digits. Use xsl:value-of, or xs:double',
      context,
    );
  return undefined;
};

export const floatGivesWrongDigits: Rule = {
  name: 'float-gives-wrong-digits',
  runtime,
  aroundFunctions,
  expressions: (node, editing) => ofLiterals(node, editing) ?? joining(node, editing),
  enclosed: (text, node, { context, typeOf }) => (mayBeFloat(typeOf(node), context) ? ready(text, context) : undefined),
  elements: [selected],
};
