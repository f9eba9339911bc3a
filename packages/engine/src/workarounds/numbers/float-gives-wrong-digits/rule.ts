// The engine writes an xs:float with wrong digits. In a stylesheet that has floats, each becomes the double with its true digits
// wherever it is about to become text.

import type { TreeElement, TreeNode } from '@resultdoc/xml';
import { attributeOf, withAttributes } from '@resultdoc/xml';
import type { Expression } from '@resultdoc/xpath';
import { childrenOf } from '@resultdoc/xpath';
import { byOutputState } from '../../../rewrite/output-state.js';
import type { OwnFunction } from '../../../rewrite/own-functions.js';
import { ownCall } from '../../../rewrite/own-functions.js';
import type { Context, Editing, ElementRewrite, NodeRewrite, Rule } from '../../../rewrite/rule.js';
import type { RuntimeFunctions } from '../../../runtime-names.js';
import { ownName, runtimeName } from '../../../runtime-names.js';
import { digitsOfFloat } from '../../../serialize/float-digits.js';
import { FLOAT, makesFloat, reachOfFloats, sourcesOfFloats } from '../../../stylesheet/floats.js';
import type { Stylesheet } from '../../../stylesheet/model.js';
import { FN, XS } from '../../../stylesheet/names.js';
import { buildsNodes, calledAt, receiverOf } from '../../../stylesheet/positions.js';
import { becomesText } from '../../../stylesheet/text-uses.js';
import { isOnly, mayBe, typesOf } from '../../../stylesheet/types.js';
import { callsTemplates, instruction, isXsl, without } from '../../../stylesheet/xslt-tree.js';

const runtime = { FloatDigits: digitsOfFloat } satisfies RuntimeFunctions;

const AS_DOUBLES: OwnFunction = {
  name: 'floats-as-doubles',
  cannotFail: true,
  params: { items: 'item()*' },
  body: `$items ! (if (. instance of ${FLOAT} and . castable as ${XS}decimal and boolean(.))
    then ${XS}double(${runtimeName<typeof runtime>('FloatDigits')}(.)) else .)`,
};

const asDoubles = (xpath: string, context: Context): string => `(${ownCall(AS_DOUBLES, [`(${xpath})`], context)})`;

function aroundExpressions(text: string, node: Expression, editing: Editing): string | undefined {
  const { code, context, typeOf, positionOf } = editing;
  if (context.stylesheet.once(sourcesOfFloats).length === 0) return undefined;
  const isOfFocus = calledAt({ node, code }) === `${FN}string` && childrenOf(node).length === 0;
  if (isOfFocus) return `string(${asDoubles('.', context)})`;
  const type = typeOf(node);
  return mayBe(type, 'number') && !type.numbers && becomesText(positionOf(node)) ? asDoubles(text, context) : undefined;
}

/** The compiler would store the float of a literal with those wrong digits. It cannot see into an array. */
const ofLiterals: NodeRewrite = (node, { code, expression }) => {
  const [operand] = childrenOf(node);
  if (operand?.kind !== 'literal' || !makesFloat({ node, code })) return undefined;
  return `${FLOAT}([${expression.textOf(operand)}](1))`;
};

/**
 * A template cannot know what becomes of the floats that it returns. In final output they are bound to become text. In
 * temporary output the caller knows, and only there can it take the template's result into a variable.
 */
const returned: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  if (!stylesheet.once(reachOfFloats).has(original)) return undefined;
  const converted = (instructions: TreeNode[], as = 'item()*'): TreeNode[] => [
    instruction(element, 'variable', { name: ownName('items'), as }, instructions),
    instruction(element, 'sequence', { select: asDoubles(`$${ownName('items')}`, context) }),
  ];
  const receiver = receiverOf(stylesheet.entryOf(original))?.element;
  if (callsTemplates(element) && receiver && buildsNodes(receiver))
    return byOutputState(element, [element], converted([element]));
  if (isXsl(element, 'template') && isTypedAsNumbers(original, stylesheet)) {
    const first = element.children.findLastIndex((child) => isXsl(child, 'param', 'context-item')) + 1;
    const [variable, sequence] = converted(element.children.slice(first), attributeOf(element, 'as')) as [
      TreeNode,
      TreeNode,
    ];
    const kept = instruction(element, 'sequence', { select: `$${ownName('items')}` });
    const children = [...element.children.slice(0, first), variable, byOutputState(element, [sequence], [kept])];
    return without({ ...element, children }, 'as');
  }
  const isReturned =
    isXsl(element, 'sequence', 'copy-of') &&
    receiver &&
    isXsl(receiver, 'template') &&
    !isTypedAsNumbers(receiver, stylesheet);
  const select = isReturned ? attributeOf(element, 'select') : undefined;
  return select === undefined
    ? undefined
    : byOutputState(element, [withAttributes(element, { select: asDoubles(select, context) })], [element]);
};

function isTypedAsNumbers(template: TreeElement, stylesheet: Stylesheet): boolean {
  return isOnly(stylesheet.once(typesOf).ofDeclaration(template), 'number');
}

export const floatGivesWrongDigits: Rule = {
  name: 'float-gives-wrong-digits',
  runtime,
  expressions: ofLiterals,
  aroundExpressions,
  elements: [returned],
};
