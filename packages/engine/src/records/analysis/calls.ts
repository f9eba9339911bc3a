// The analysis of function calls.
import type { Call, Expression, FunctionReference } from '@resultdoc/xpath';
import { FN, localOf, standard } from '../../stylesheet/names.js';
import { mayBe } from '../../stylesheet/types.js';
import type { Evaluation } from './context.js';
import {
  AGGREGATES,
  HIGHER_ORDER,
  ITEMWISE,
  isOfContainers,
  OF_WHOLE_TREE,
  READING_CONTEXT,
  RUNNING_CODE,
  readsArguments,
} from './functions.js';
import { FOREIGN, isInSource, type Region } from './regions.js';
import { ARGUMENTS, ATOMIC, type Focus, GROUPS, INNER, inForm, joined, type Value } from './values.js';

const OF_GROUPS = standard('current-group current-merge-group');
const BY_ID = standard('id element-with-id');
/** Their nodes are in another tree, whatever their arguments are. */
const MAKING_TREES = standard('doc document collection copy-of snapshot parse-xml parse-xml-fragment analyze-string');

function refuseSource(node: Expression, on: 'context' | 'value', focus: Focus, evaluator: Evaluation, unless?: string) {
  const check = { from: 'root', path: undefined } as const;
  evaluator.analysis.findings.guard(evaluator.site(node), { on, check, unless }, [], focus);
}

/** key(name, value) searches a whole tree, and key(name, value, top) a subtree. */
function keyValue(call: Call, tops: readonly Region[], focus: Focus, evaluator: Evaluation): Value {
  const { analysis, code } = evaluator;
  const [name, , top] = call.args;
  const found = analysis.declarations.keys(name, code).map((key) => {
    const from = top ? tops : evaluator.root(tops).regions;
    const site = evaluator.site(top ?? call);
    const selections = key.tests.map((test) =>
      analysis.steps.take(
        {
          axis: 'descendant-or-self',
          test,
          from,
          site,
          on: top ? 'value' : 'context',
          startsAtRoot: !top,
          shown: call,
        },
        { ...focus, floor: INNER },
      ),
    );
    const { regions } = joined(selections);
    key.index(regions.filter(isInSource));
    return { regions, gaps: [] };
  });
  return joined(found);
}

function wholeTreeValue(call: Call, name: string, location: number, focus: Focus, evaluator: Evaluation): Value {
  const { analysis, code } = evaluator;
  const given = call.args[location];
  const node = given ? evaluator.value(given, focus) : { regions: focus.regions, gaps: [] };
  const gaps = [...call.args.slice(0, location).flatMap((each) => evaluator.atomized(each, focus)), ...node.gaps];
  const own = { regions: [], gaps: inForm('items', gaps) };
  if (name === `${FN}key`) return joined([own, keyValue(call, node.regions, focus, evaluator)]);
  if (!node.regions.some(isInSource)) return joined([own, ATOMIC]);
  // An ID is unique, so one that is found in this tree is in no other record.
  const [ids = '', tree = '.'] = call.args.map(({ start, end }) => code.text.slice(start, end));
  const isFound = `(let $tree := (${given ? '.' : tree}) return every $id in $ids satisfies exists(id($id, $tree)))`;
  const unless = `(let $ids := data((${ids})) ! tokenize(string(.)) return ${isFound})`;
  refuseSource(
    given ?? call,
    given ? 'value' : 'context',
    focus,
    evaluator,
    BY_ID.has(name) && !given ? unless : undefined,
  );
  const inTree = analysis.regions.along('descendant', [analysis.regions.at(0)]);
  return joined([own, ATOMIC, { regions: BY_ID.has(name) ? inTree : [], gaps: [] }]);
}

function ownFunctionValue(call: Call, name: string, focus: Focus, evaluator: Evaluation): Value {
  const { analysis } = evaluator;
  const gaps = call.args.flatMap((argument, index) => {
    const value = evaluator.value(argument, focus);
    const isAtomized = analysis.declarations.atomizes(name, index);
    analysis.shared.add(`${name} ${index}`, isAtomized ? ATOMIC : { regions: value.regions, gaps: [] });
    if (argument.kind === 'placeholder') analysis.shared.add(`${name} ${index}`, analysis.shared.get(ARGUMENTS));
    return evaluator.whole({ gaps: isAtomized ? evaluator.atomized(argument, focus, value) : value.gaps }, call, focus);
  });
  return joined([{ regions: [], gaps }, analysis.declarations.function(name, focus)]);
}

export function callValue(call: Call, focus: Focus, evaluator: Evaluation): Value {
  const { analysis, code } = evaluator;
  const name = code.functionName(call.name) ?? '';
  const { args } = call;
  if (analysis.stylesheet.declared('function', name).length > 0) return ownFunctionValue(call, name, focus, evaluator);
  if (name === `${FN}position` || name === `${FN}last`) {
    const isCounted = localOf(name) === 'position' || focus.position === 'local';
    analysis.findings.position(evaluator.site(call), isCounted ? focus.position : 'unknown', focus);
    return ATOMIC;
  }
  if (name === `${FN}current`) return { regions: focus.current, gaps: [] };
  if (OF_GROUPS.has(name)) return analysis.shared.get(GROUPS);
  if (name === `${FN}root`) {
    const value = args[0] ? evaluator.value(args[0], focus) : { regions: focus.regions, gaps: [] };
    return { ...evaluator.root(value.regions), gaps: inForm('items', value.gaps) };
  }
  const location = OF_WHOLE_TREE.get(name);
  if (location !== undefined) return wholeTreeValue(call, name, location, focus, evaluator);
  if (args.length === 0 && READING_CONTEXT.has(name)) {
    const context = { regions: focus.regions, gaps: [] };
    return { regions: [FOREIGN], gaps: analysis.steps.readContent(context, evaluator.site(call), 'context', focus) };
  }

  const isPassedOn = HIGHER_ORDER.has(name) || (isOfContainers(name) && HIGHER_ORDER.has(FN + localOf(name)));
  const values = args.map((argument) => {
    if (isPassedOn) return evaluator.passedOn(argument, focus);
    const value = evaluator.value(argument, focus);
    return readsArguments(name) ? { regions: value.regions, gaps: evaluator.atomized(argument, focus, value) } : value;
  });
  const all = joined(values);
  if (RUNNING_CODE.has(name)) {
    const seen = name === `${FN}transform` ? all.regions : [analysis.regions.at(0)];
    const check = { from: 0, path: undefined };
    if (seen.some(isInSource)) analysis.findings.guard(evaluator.site(call), { on: 'context', check }, [], focus);
  }
  const isAggregate = AGGREGATES.has(name) || isOfContainers(name) || !name.startsWith(FN);
  const gaps = isAggregate
    ? evaluator.whole(all, call, focus)
    : inForm(ITEMWISE.has(name) ? 'items' : 'single', all.gaps);
  const type = analysis.types.of(call, code);
  const handsOn = !MAKING_TREES.has(name) && (mayBe(type, 'node') || mayBe(type, 'other'));
  return joined([{ regions: handsOn ? all.regions : [], gaps }, ATOMIC]);
}

/** A function item gets its arguments where nobody can check them. */
export function referenceValue(node: FunctionReference, focus: Focus, evaluator: Evaluation): Value {
  const { analysis, code } = evaluator;
  const name = code.functionName(node.name) ?? '';
  if (analysis.stylesheet.declared('function', name).length > 0) {
    for (let index = 0; index < node.arity; index++)
      analysis.shared.add(`${name} ${index}`, joined([ATOMIC, analysis.shared.get(ARGUMENTS)]));
    return joined([ATOMIC, analysis.declarations.function(name, focus)]);
  }
  const takesFocus = node.arity === 0 && (READING_CONTEXT.has(name) || ['position', 'last'].includes(localOf(name)));
  const isUnchecked = OF_WHOLE_TREE.has(name) || RUNNING_CODE.has(name) || takesFocus;
  const check = { from: 0, path: undefined };
  if (isUnchecked) analysis.findings.guard(evaluator.site(node), { on: 'context', check }, [], focus);
  return joined([ATOMIC, { regions: name === `${FN}root` ? [analysis.regions.at(0)] : [], gaps: [] }]);
}
