// Searches of a long sequence for a value: with `=`, `some` or index-of(). The comparison stays as it is, and sees only the
// candidates.
import { type Binary, type Binding, type Expression, holds, stepsOf } from '@resultdoc/xpath';
import { call } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { Editing } from '../../rewrite/rule.js';
import { CODEPOINT } from '../../stylesheet/collation-uris.js';
import { usesFocus } from '../../stylesheet/focus.js';
import { standard, XS } from '../../stylesheet/names.js';
import { inBrackets } from '../../workarounds/patterns/position-predicate-is-misread/in-expressions.js';
import { isSearchedAgain } from '../loop-invariants/repetition.js';
import { conjunctsOf, hasEffects, mayCount, mayFail, predicatesOf } from '../operands.js';
import { keptList, sidewaysStepOf } from '../position-tables/sideways.js';
import {
  canBeKey,
  comparisonOf,
  ITEM_ITSELF,
  indexOf,
  isEquality,
  js,
  keyFromFocus,
  narrowedOperands,
  operandText,
  sought,
} from './indexes.js';

/** For the operand in `@type = preceding-sibling::item/@type`. */
function alongAxis(node: Expression, equality: Binary, values: string, editing: Editing): string | undefined {
  const { expression } = editing;
  const [first, ...rest] = stepsOf(node) as [Expression, ...Expression[]];
  const step = first?.start === node.start ? sidewaysStepOf(first) : undefined;
  const goesDeep = holds(node, (part) => part.kind === 'path' && part.operator === '//');
  if (!step || goesDeep || hasEffects(node, editing) || !rest.every((each) => canBeKey(each, editing)))
    return undefined;
  const predicates = predicatesOf(first);
  if (predicates.some((predicate) => mayCount(predicate, editing))) return undefined;
  const key = rest.map((each) => expression.textOf(each)).join('/') || '.';
  const index = indexOf(keptList(step, [], editing), keyFromFocus(key, rest), comparisonOf(equality, editing), editing);
  const filters = predicates.map((predicate) => inBrackets(predicate, editing)).join('');
  return `(${call(js('CandidatesOnAxis'), [index, values, `'${step.axis}'`, '.'])}(0)${filters} ! (${key}))`;
}

function inComparison(text: string, node: Expression, equality: Binary, editing: Editing): string | undefined {
  const { left, right } = equality;
  const isSearched = (operand: Expression): boolean =>
    sidewaysStepOf(stepsOf(operand)[0] ?? operand) !== undefined || isSearchedAgain(operand, editing);
  if (equality.operator !== '=' || node !== [right, left].find(isSearched)) return undefined;
  const other = node === left ? right : left;
  if (other.kind === 'literal' || hasEffects(other, editing)) return undefined;
  editing.context.stylesheet.once(narrowedOperands).set(node, text);
  const values = sought(`(${editing.expression.textOf(other)})`);
  if (!isSearchedAgain(node, editing)) return alongAxis(node, equality, values, editing);
  return `(${js('Candidates')}(${indexOf(text, ITEM_ITSELF, comparisonOf(equality, editing), editing)}, ${values})(0))`;
}

/** For the sequence in `some $item in $items satisfies $item/@code = $code`. */
function inQuantifier(text: string, node: Expression, some: Binding, editing: Editing): string | undefined {
  const { code, expression } = editing;
  const [equality] = conjunctsOf(some.body) as [Expression];
  if (some.clauses.length > 1 || !isEquality(equality, editing) || !isSearchedAgain(node, editing)) return undefined;
  let variable: Expression | undefined;
  const readsItem = (operand: Expression): boolean =>
    holds(operand, (part) => {
      const binder = code.binders.get(part);
      const isItem = binder?.kind === 'each' && binder.value === node;
      if (isItem) variable = part;
      return isItem;
    });
  const [key, value] = readsItem(equality.left) ? [equality.left, equality.right] : [equality.right, equality.left];
  if (!readsItem(key) || usesFocus(key, code) || !canBeKey(key, editing, node)) return undefined;
  if (readsItem(value) || mayFail(value, editing) || hasEffects(some.body, editing)) return undefined;
  const lambda = `function(${expression.asWritten(variable as Expression)}) { ${operandText(key, editing)} }`;
  const index = indexOf(text, { text: lambda, parts: [key] }, comparisonOf(equality, editing), editing);
  return `(${js('Candidates')}(${index}, ${sought(`(${operandText(value, editing)})`)})(0))`;
}

const INDEX_OF = standard('index-of');

const POSITIONS: OwnFunction = {
  name: 'index-of',
  params: { index: 'item()*', value: `${XS}anyAtomicType` },
  body: `if (empty($index)) then () else let $found := ${js('PositionsOfMatches')}($index, ${sought('$value')})
    return if ($found[1] = 0) then index-of(${js('Indexed')}($index)(0), $value) else $found ! ${XS}integer(.)`,
};

function inIndexOf(text: string, node: Expression, editing: Editing): string | undefined {
  const { code, context, expression } = editing;
  const [items, value, collation] = node.kind === 'call' && code.isCallOf(node, INDEX_OF) ? node.args : [];
  const isPlain = !collation && code.setting.collation === CODEPOINT && !code.setting.compatible;
  if (!items || !value || value.kind === 'placeholder' || !isPlain || !isSearchedAgain(items, editing))
    return undefined;
  // Another rule may have corrected the call.
  if (text !== expression.keeping(node)) return undefined;
  const index = indexOf(expression.textOf(items), ITEM_ITSELF, 'value', editing);
  return ownCall(POSITIONS, [index, expression.textOf(value)], context);
}

export function searches(text: string, node: Expression, editing: Editing): string | undefined {
  const { parent } = editing.positionOf(node);
  if (node.kind === 'call') return inIndexOf(text, node, editing);
  if (parent?.kind === 'binding' && parent.keyword === 'some' && node !== parent.body)
    return inQuantifier(text, node, parent, editing);
  return parent && isEquality(parent, editing) ? inComparison(text, node, parent, editing) : undefined;
}
